import { uniqueBy } from '../../runtime/unique-by.ts';
import type { Comparator, Iteratee, List } from './internal/argument-types.ts';
import { itself, toKeyFunction } from './internal/iteratee.ts';
import { hasItems, isOrdinaryArray, toArray, withoutNegativeZero } from './internal/lists.ts';
import { survivorsOf } from './internal/survivors.ts';

/**
 * From this length on, lodash's `uniq` hands its list to a Set, which iterates over it. A string is
 * then split into code points instead of code units, and a list with no iterator is an error.
 */
const ITERATED_LENGTH = 200;

/**
 * lodash's `uniq`: keeps the first of each value. Objects compare by identity, and whatever has no
 * `length`, such as a Set, gives `[]`.
 *
 * @example
 * ```ts
 * uniq([2, 1, 2]); // => [2, 1]
 * ```
 */
export function uniq<T>(list: List<T>): T[] {
  if (!hasItems(list)) return [];
  const isIterated = list.length >= ITERATED_LENGTH && !isOrdinaryArray(list);
  return uniqueBy<T>(isIterated ? iterate(list) : toArray(list));
}

function iterate<T>(list: ArrayLike<T> & Partial<Iterable<T>>): T[] {
  if (typeof list[Symbol.iterator] === 'function') return Array.from(list);
  throw new TypeError(`uniq: a list of ${ITERATED_LENGTH} items or more must be iterable`);
}

/**
 * lodash's `uniqBy`: keeps the first item for each key. The path is not checked. An array is
 * `[path, value]`, not a list of paths, and like an object it gives the key `true` or `false`.
 *
 * @example
 * ```ts
 * uniqBy([{ id: 1 }, { id: 2 }, { id: 1 }], 'id'); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function uniqBy<T>(list: List<T>, iteratee: Iteratee<T>): T[] {
  if (!hasItems(list)) return [];
  return withoutNegativeZero(survivorsOf(list, toKeyFunction(iteratee), uniqueBy));
}

/**
 * lodash's `uniqWith`: drops an item if `comparator(item, kept)` is truthy for an item kept before
 * it, which takes quadratic time. A comparator that is no function is ignored.
 *
 * @example
 * ```ts
 * uniqWith([1, 1.2, 2], (a, b) => Math.abs(a - b) < 0.5); // => [1, 2]
 * ```
 */
export function uniqWith<T>(list: List<T>, comparator?: Comparator<T>): T[] {
  if (typeof comparator !== 'function' || !hasItems(list)) return uniq(list);
  // The runtime would refuse a promise as the answer, and would use a `hash` on the comparator.
  const answer: (candidate: T, kept: T) => unknown = comparator;
  // The keys are the items themselves.
  const equals = (candidate: unknown, kept: unknown): boolean =>
    Boolean(answer(candidate as T, kept as T));
  return survivorsOf(list, itself, (positions, keyAt) => uniqueBy(positions, keyAt, { equals }));
}
