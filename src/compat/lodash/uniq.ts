import { uniqueBy } from '../../runtime/unique-by.ts';
import type { Comparator, Iteratee, List } from './internal/argument-types.ts';
import { toKeyFunction } from './internal/iteratee.ts';
import {
  countOf,
  hasItems,
  itemAt,
  positionsOf,
  toArray,
  withoutNegativeZero,
} from './internal/lists.ts';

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
  const isIterated = list.length >= ITERATED_LENGTH;
  if (!isIterated) return [...new Set(toArray(list))];
  if (isIterable(list)) return [...new Set(list)];
  throw new TypeError(`uniq: a list of ${ITERATED_LENGTH} items or more must be iterable`);
}

function isIterable<T>(
  list: ArrayLike<T> & Partial<Iterable<T>>,
): list is ArrayLike<T> & Iterable<T> {
  return typeof list[Symbol.iterator] === 'function';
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
  const keyOf = toKeyFunction(iteratee);
  // The iteratee may change the list. lodash then visits as many positions as the list had at the
  // start, and reads each one only when its turn comes. So it is the positions that are deduplicated.
  const positions = positionsOf(list);
  const items = new Array<T>(positions.length);
  const kept = uniqueBy(positions, (position) => {
    const item = itemAt(list, position);
    items[position] = item;
    return keyOf(item);
  });
  return kept.map((position) => withoutNegativeZero(itemAt(items, position)));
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
  const count = countOf(list);
  const survivors: T[] = [];
  for (let index = 0; index < count; index++) {
    const item = itemAt(list, index);
    let kept = 0;
    while (kept < survivors.length && !comparator(item, itemAt(survivors, kept))) kept++;
    if (kept === survivors.length) survivors.push(item);
  }
  return survivors;
}
