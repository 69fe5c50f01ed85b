// `unionBy` and `unionWith` have an overload for each that @types/lodash has. One signature with a
// rest tuple would type a callback's parameters differently.
import type { Comparator, Iteratee, List } from './internal/argument-types.ts';
import { concatenate, isArrayLikeObject } from './internal/lists.ts';
import { uniq, uniqBy, uniqWith } from './uniq.ts';

/**
 * lodash's `union`: the unique values of all the lists, in first-seen order. An argument that is no
 * array-like object, such as a string, a Set or `false`, is skipped.
 *
 * @example
 * ```ts
 * union([2], null, [1, 2]); // => [2, 1]
 * ```
 */
export function union<T>(...lists: List<T>[]): T[];
export function union(...args: unknown[]): unknown[] {
  return uniq(concatenate(args.filter(isArrayLikeObject)));
}

/**
 * lodash's `unionBy`: `uniqBy` over all the lists. The last argument is the iteratee, unless it is
 * a list itself: so `[path, value]` is taken for one more list.
 *
 * @example
 * ```ts
 * unionBy([2.1], [1.2, 2.3], Math.floor); // => [2.1, 1.2]
 * ```
 */
export function unionBy<T>(list: List<T>, iteratee?: Iteratee<T>): T[];
export function unionBy<T>(a: List<T>, b: List<T>, iteratee?: Iteratee<T>): T[];
export function unionBy<T>(a: List<T>, b: List<T>, c: List<T>, iteratee?: Iteratee<T>): T[];
export function unionBy<T>(
  a: List<T>,
  b: List<T>,
  c: List<T>,
  d: List<T>,
  iteratee?: Iteratee<T>,
): T[];
export function unionBy<T>(
  a: List<T>,
  b: List<T>,
  c: List<T>,
  d: List<T>,
  e: List<T>,
  ...listsThenIteratee: (Iteratee<T> | List<T>)[]
): T[];
export function unionBy(...args: unknown[]): unknown[] {
  const last = args[args.length - 1];
  const iteratee = isArrayLikeObject(last) ? undefined : last;
  // `uniqBy` takes any value, whatever its type says.
  return uniqBy(concatenate(args.filter(isArrayLikeObject)), iteratee as never);
}

/**
 * lodash's `unionWith`: `uniqWith` over all the lists. The last argument is the comparator, if it
 * is a function.
 *
 * @example
 * ```ts
 * unionWith([1], [1.2, 2], (a, b) => Math.abs(a - b) < 0.5); // => [1, 2]
 * ```
 */
export function unionWith<T>(list: List<T>, comparator?: Comparator<T>): T[];
export function unionWith<T>(a: List<T>, b: List<T>, comparator?: Comparator<T>): T[];
export function unionWith<T>(
  a: List<T>,
  b: List<T>,
  c: List<T>,
  ...listsThenComparator: (Comparator<T> | List<T>)[]
): T[];
export function unionWith(...args: unknown[]): unknown[] {
  // `uniqWith` ignores a comparator that is no function.
  const comparator = args[args.length - 1] as Comparator<unknown>;
  return uniqWith(concatenate(args.filter(isArrayLikeObject)), comparator);
}
