import type { NameOfAnyMember } from './children.ts';
import type { Lookup, Unoffered, WhileGeneric } from './inference.ts';
import type { Known } from './known.ts';
import type { ListedPath } from './listed-path.ts';
import type { Offers } from './offers.ts';
import type { Refused } from './step.ts';
import type { Unshadowed, Walk } from './walk.ts';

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
  ? | Checked<T, P>
    | PathOfConstraint<T, P>
    | Lookup<Instead<T, P>, [P] extends [never] ? 'anyPath' : never>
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
    ? Walk<T, P, 'wait'>['last']['value'] | Unshadowed<T, P>
    : never
  : never;

/** Gives `P` if it leads somewhere in `T`, or else the offers. */
type Checked<T, P> = P extends PropertyKey
  ? IsPath<Known<T, P>, P> extends true
    ? P
    : Lookup<Instead<T, P>, string extends P ? 'names' : 'offers'>
  : never;

/** What stands in for a path that is wrong, or not there. The compiler computes it only then. */
interface Instead<in out T, in out P> {
  names: NameOfAnyMember<T>;
  offers: Offers<P, Walk<Known<T, P>, P, 'constraint'>>;
  /** `P` has its default after an explicit type argument, and also while an editor asks. */
  anyPath: Unoffered<ListedPath<Known<T, P>> & string>;
}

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
 * it, which `Known` cannot tell where a constraint is a union.
 */
type PathOfConstraint<T, P> = WhileGeneric<
  T | P,
  // `PropertyKey` tells the compiler what this is at most. Anywhere but first, it is simplified away.
  { accepts: PropertyKey & P & (keyof T | EachChecked<T, P>['accepts']) }
>;

/** Gives `Checked` in a box. To open it while `T` or `P` is generic, the compiler takes the constraint. */
type EachChecked<T, P> = T extends unknown
  ? P extends unknown
    ? { accepts: Checked<T, P> }
    : never
  : never;
