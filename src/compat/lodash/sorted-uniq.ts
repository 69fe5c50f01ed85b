import { sameValueZero } from '../../runtime/internal/values/same-value-zero.ts';
import type { Iteratee, List } from './internal/argument-types.ts';
import { toKeyFunction } from './internal/iteratee.ts';
import { countOf, hasItems, itemAt, withoutNegativeZero } from './internal/lists.ts';

/**
 * lodash's `sortedUniq`: keeps the first of each run of equal values. It does not sort.
 *
 * @example
 * ```ts
 * sortedUniq([1, 1, 2, 1]); // => [1, 2, 1]
 * ```
 */
export function sortedUniq<T>(list: List<T>): T[] {
  return hasItems(list) ? firstOfEachRun(list) : [];
}

/**
 * lodash's `sortedUniqBy`: keeps the first of each run of items with equal keys. It does not sort.
 *
 * @example
 * ```ts
 * sortedUniqBy([1.1, 1.2, 2.3], Math.floor); // => [1.1, 2.3]
 * ```
 */
export function sortedUniqBy<T>(list: List<T>, iteratee: Iteratee<T>): T[] {
  return hasItems(list) ? firstOfEachRun(list, toKeyFunction(iteratee)) : [];
}

function firstOfEachRun<T>(list: ArrayLike<T>, keyOf?: (item: T) => unknown): T[] {
  const count = countOf(list);
  const survivors: T[] = [];
  let runKey: unknown;
  for (let index = 0; index < count; index++) {
    const item = itemAt(list, index);
    const key = keyOf ? keyOf(item) : item;
    if (index > 0 && sameValueZero(key, runKey)) continue;
    runKey = key;
    survivors[survivors.length] = withoutNegativeZero(item);
  }
  return survivors;
}
