import type { Argument } from './argument.ts';
import type { DedupeMethod } from './methods.ts';

/** The arguments of a call, sorted by what lodash 4 does with them. */
export interface Roles<A extends Argument> {
  /** In the order in which their items are read. */
  readonly lists: readonly A[];
  /** The key or comparator. Without one, the items themselves are compared. */
  readonly criterion: A | undefined;
  /** What is evaluated but has no say: a surplus, a nullish key, a string given to `union`. */
  readonly ignored: readonly A[];
  /**
   * If not, the roles are only the likeliest: a spread or a placeholder hides the positions, or the
   * last argument of `unionBy` may be either a key or one more list.
   */
  readonly isCertain: boolean;
}

/**
 * Reads a call of plain lodash. For a list that flows in, such as a chain's value so far, pass an
 * argument of your own in its place.
 */
export function rolesOf<A extends Argument>(method: DedupeMethod, args: readonly A[]): Roles<A> {
  return method.over === 'lists' ? rolesOfUnion(method, args) : rolesOfUniq(method, args);
}

/** How many arguments a function of lodash/fp collects, over one call or several, before it runs. */
export function curriedArity({ over, by }: DedupeMethod): number {
  return (over === 'lists' ? 2 : 1) + (by === 'item' ? 0 : 1);
}

/**
 * Reads the arguments of lodash/fp, from all the calls in `uniqBy(key)(list)`. Those still to come
 * are filled in with `toCome`.
 */
export function curriedRolesOf<A extends Argument>(
  method: DedupeMethod,
  args: readonly A[],
  toCome: A,
): Roles<A> {
  const arity = curriedArity(method);
  const taken = Array.from({ length: arity }, (_, index) => args[index] ?? toCome);
  // It calls plain lodash with the first argument moved to the end, so `union(a, b)` starts with `b`.
  const roles = rolesOf(method, [...taken.slice(1), ...taken.slice(0, 1)]);
  if (taken.some(({ kind }) => kind === 'spread' || kind === 'placeholder')) {
    return { ...roles, ignored: [], isCertain: false };
  }
  return { ...roles, ignored: [...roles.ignored, ...args.slice(arity)] };
}

function rolesOfUniq<A extends Argument>(method: DedupeMethod, args: readonly A[]): Roles<A> {
  const [list, second] = args;
  const lists = args.slice(0, 1);
  if (list?.kind === 'spread' || (second?.kind === 'spread' && method.by !== 'item')) {
    const last = args.at(-1);
    const criterion = last && isCriterion(method, last) ? last : undefined;
    return { lists, criterion, ignored: [], isCertain: false };
  }
  const criterion = second && isCriterion(method, second) ? second : undefined;
  return { lists, criterion, ignored: args.slice(criterion ? 2 : 1), isCertain: true };
}

function rolesOfUnion<A extends Argument>(method: DedupeMethod, args: readonly A[]): Roles<A> {
  const last = args.at(-1);
  const mayEndInCriterion = method.by !== 'item' && (args.length > 1 || last?.kind === 'spread');
  const candidate = mayEndInCriterion && last?.kind !== 'list' ? last : undefined;
  const criterion = candidate && isCriterion(method, candidate) ? candidate : undefined;
  const isSkipped = (argument: A): boolean =>
    argument === candidate
      ? argument.kind !== 'spread'
      : argument.kind === 'path' || argument.kind === 'function';
  const others = criterion ? args.slice(0, -1) : args;
  return {
    lists: others.filter((argument) => !isSkipped(argument)),
    criterion,
    ignored: others.filter(isSkipped),
    isCertain: candidate?.kind !== 'spread' && candidate?.kind !== 'unknown',
  };
}

/** Whether lodash may use an argument that stands where the key or comparator goes. */
function isCriterion({ by }: DedupeMethod, argument: Argument): boolean {
  if (by === 'item') return false;
  const { kind } = argument;
  if (by === 'comparator') return kind === 'function' || kind === 'unknown';
  return kind !== 'nullish' && kind !== 'spread';
}
