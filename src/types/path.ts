import type { ApparentType } from './apparent-type.ts';
import type { NameOfAnyMember } from './children.ts';
import type { AreFew, IfFew } from './count.ts';
import type { ErrorMessage, Lookup, NoCompletion, WhileGeneric } from './inference.ts';
import type { LargeUnionVerdict } from './large-union.ts';
import type { ListedPath } from './listed-path.ts';
import type { Refused } from './step.ts';
import type { Suggestions } from './suggestions.ts';
import type { ValueIfKeyAbsent, Walk } from './walk.ts';

/**
 * The type of a path parameter: `P` if it is a path of `T`, and otherwise the paths that could have
 * been meant, which an editor offers and an error lists. Give `P` the default `never`, without
 * which an editor offers nothing.
 *
 * @example
 * ```ts
 * function countDistinct<T, P extends string = never>(items: T[], path: Path<T, P>): number {
 *   return uniqueBy(items, path).length;
 * }
 *
 * countDistinct([{ owner: { id: 1 } }, { owner: { id: 1 } }], 'owner.id'); // => 1
 * ```
 */
// The test always passes. It keeps the name `Path` while `P` is generic and drops it afterwards, so
// that an error shows the paths themselves.
export type Path<T, P> = [P] extends [unknown]
  ? Checked<T, IfFew<P>> | Fallback<T, P, FallbackFor<P>> | PathOfConstraint<T, P>
  : never;

/**
 * The type of what the path `P` reads from a `T`. It includes `undefined` where a step is optional,
 * is an index, or is missing from a member of a union.
 *
 * @example
 * ```ts
 * const name: PathValue<{ owner?: { name: string } }, 'owner.name'> = undefined;
 * ```
 */
export type PathValue<T, P> = T extends unknown
  ? P extends PropertyKey
    ? Walk<T, P, 'wait'>['last']['value'] | ValueIfKeyAbsent<T, P>
    : never
  : never;

/** Gives the name in `Fallbacks` where `P` has no member to check, or too many. */
type FallbackFor<P> = [P] extends [never]
  ? 'anyPath'
  : AreFew<P> extends true
    ? never
    : 'largeUnion';

/** Gives `P` if it leads somewhere in `T`, or else the suggestions: `'nmae'` gives `'id' | 'name'`. */
type Checked<T, P> = P extends PropertyKey
  ? IsPath<ApparentType<T, P>, P> extends true
    ? P
    : Fallback<T, P, string extends P ? 'names' : number extends P ? 'index' : 'suggestions'>
  : never;

/**
 * Gives one of the `Fallbacks`. TypeScript 5.0 takes `{}` for its constraint where it finds that too
 * deep to work out. With none it would widen the literals of the call. The tuple keeps this name out
 * of errors.
 */
type Fallback<T, P, Name> = [Lookup<Fallbacks<T, P>, Name> & {}][0];

/** What stands in for a path that is wrong, absent or one of many. The compiler computes it only then. */
interface Fallbacks<in out T, in out P> {
  suggestions: OrReason<
    Suggestions<P, Walk<ApparentType<T, P>, P, 'constraint'>>,
    ApparentType<T, P>
  >;
  names: NameOfAnyMember<T>;
  index: ErrorMessage<'An index is no key. Write lists.map((list) => uniqueBy(list))'>;
  largeUnion: Lookup<Fallbacks<T, P>, LargeUnionVerdict<ApparentType<T, P>, P>>;
  eachPath: Checked<T, P>;
  anyKey: PropertyKey;
  /** `P` has its default after an explicit type argument, and also while an editor asks. */
  anyPath: NoCompletion<ListedPath<ApparentType<T, P>> & string>;
}

/** Gives the `Paths`, or says why `T` has none. */
type OrReason<Paths, T> = [Paths] extends [never]
  ? unknown extends T
    ? ErrorMessage<'The items are unknown. Give them a type, or use atPath'>
    : ErrorMessage<'The items have no fields. Leave the path out to compare them whole'>
  : Paths;

/** Gives whether `P` leads somewhere in `T`. Every path suits an empty list. */
export type IsPath<T, P> = 0 extends 1 & P
  ? true // The path being completed is `any`, and must offer nothing.
  : string extends P
    ? false
    : [T] extends [never]
      ? true
      : Walk<T, P, 'constraint'>['last'] extends Refused
        ? false
        : true;

/**
 * Gives `never` once `T` and `P` are resolved. Until then it accepts `P` if their constraints allow
 * it, which `ApparentType` cannot tell where a constraint is a union.
 */
type PathOfConstraint<T, P> = WhileGeneric<
  T | P,
  // `PropertyKey` tells the compiler what this is at most. Anywhere but first, it is simplified away.
  { accepts: PropertyKey & P & (keyof T | EachChecked<T, P>['accepts']) }
>;

/**
 * Gives `Checked` in a box. To open it while `T` or `P` is generic, the compiler takes the
 * constraint, which may have hundreds of plain keys: those are not walked.
 */
type EachChecked<T, P> = T extends unknown
  ? P extends keyof T
    ? { accepts: P & keyof T }
    : { accepts: Checked<T, P> }
  : never;
