import type { WhileGeneric } from './inference.ts';
import type { Paths } from './paths.ts';
import type { Offers, Stuck, Walk } from './walk.ts';

/**
 * The type of a path parameter: `P` if it is a path of `T`, and otherwise the paths that could have
 * been meant, which an editor offers and an error lists. Its cost does not grow with `T`.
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
// The test always passes. It keeps the name `Path` in generic code and drops it everywhere else, so
// that an error shows the paths themselves.
export type Path<T, P> = [T, P] extends [unknown, unknown]
  ? WrittenPath<T, P> | WhileGeneric<P, keyof T | Paths<T> | WrittenPath<T, string>>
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
    ? Walk<T, P>['value']
    : never
  : never;

/** A path whose text is known. `any` stands for the one being completed, and must offer nothing. */
type WrittenPath<T, P> = P extends PropertyKey
  ? 0 extends 1 & P
    ? P
    : Checked<T, P> | WhileGeneric<T, keyof CheckedForConstraint<T, P>>
  : never;

/** An empty list has items of type `never`, and every path suits it. */
type Checked<T, P> = [T] extends [never]
  ? P
  : Walk<T, P> extends Stuck<infer At, infer Rest, unknown>
    ? Offers<P, At, Rest>
    : P;

/**
 * A walk cannot start from a type parameter. To find the keys of a distributive type, though, the
 * compiler puts the parameter's constraint in its place.
 */
type CheckedForConstraint<T, P> = T extends unknown
  ? Record<Checked<T, P> & PropertyKey, 0>
  : never;
