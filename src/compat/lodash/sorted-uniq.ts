import { uniqueAdjacent } from '../../runtime/unique-adjacent.ts';
import type { Iteratee, List } from './internal/argument-types.ts';
import { toKeyFunction } from './internal/iteratee.ts';
import { hasItems, toArray, withoutNegativeZero } from './internal/lists.ts';
import { survivorsOf } from './internal/survivors.ts';

/**
 * lodash's `sortedUniq`: keeps the first of each run of equal values. It does not sort.
 *
 * @example
 * ```ts
 * sortedUniq([1, 1, 2, 1]); // => [1, 2, 1]
 * ```
 */
export function sortedUniq<T>(list: List<T>): T[] {
  return hasItems(list) ? uniqueAdjacent<T>(toArray(list)) : [];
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
  if (!hasItems(list)) return [];
  return withoutNegativeZero(survivorsOf(list, toKeyFunction(iteratee), uniqueAdjacent));
}
