import type { Sealed, WhileGeneric } from './inference.ts';
import type { Refused } from './step.ts';
import type { End, Offers, Unshadowed, Walk } from './walk.ts';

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
  ? WrittenPath<T, P> | WhileGeneric<P, { accepts: (keyof T & string) | WrittenPath<T, string> }>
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
    ? Walk<T, P>['last']['value'] | Unshadowed<T, P>
    : never
  : never;

/** A path whose text is known. `any` stands for the one being completed, and must offer nothing. */
type WrittenPath<T, P> = P extends PropertyKey
  ? 0 extends 1 & P
    ? P
    : string extends P
      ? NameOfAnyMember<T>
      : Checked<T, P> | WhileGeneric<Checked<T, P>, { accepts: P & (keyof T | ByConstraint<T, P>) }>
  : never;

/** A plain `string` is a path only of a type that has every name. */
type NameOfAnyMember<T> = Sealed<(keyof T | (T extends unknown ? keyof T : never)) & string>;

/** An empty list has items of type `never`, and every path suits it. */
type Checked<T, P> = [T] extends [never]
  ? P
  : Walk<T, P> extends End<Refused, infer At, infer Rest>
    ? Sealed<Offers<P, At, Rest>>
    : P;

/**
 * Accepts `Whole` if its remainder `P` is a path of `T`, where a type parameter has stopped the walk.
 * To find the keys of a distributive type, the compiler puts the parameter's constraint in its place.
 */
export type ByConstraint<T, P, Whole = P> =
  keyof Verdict<T, P, Whole> | keyof BelowField<T, P, Whole>;

type Verdict<T, P, Whole> = T extends unknown
  ? P extends unknown
    ? Record<P extends Checked<T, P> ? Whole & PropertyKey : never, 0>
    : never
  : never;

/** Goes down to a type parameter that stands in a field, such as the `row` of `{ row: T }`. */
type BelowField<T, P, Whole> = [T, P] extends [unknown, `${infer K}.${infer Rest}`]
  ? K extends keyof T
    ? Record<ByConstraint<NonNullable<T[K]>, Rest, Whole>, 0>
    : unknown
  : P extends keyof T
    ? Record<Whole & PropertyKey, 0>
    : unknown;
