import { toMatcher } from '../indexes/matcher.ts';
import { searchableIndex } from '../indexes/searchable-index.ts';
import { keyOf } from '../keys/key-of.ts';
import type { Plan } from '../plan.ts';
import { groupItems, inOrder, type Order } from './groups.ts';

/** Deduplicates the first list, keeping the keys that all, or none, of the other lists have. */
export function firstListSurvivors(
  plan: Plan,
  [first = [], ...others]: readonly Iterable<unknown>[],
  foundIn: 'all' | 'none',
): unknown[] {
  const { numberOf, forEachMatch } = searchableIndex(toMatcher(plan, true));
  const order: Order = [[], []];
  const [ranks, places] = order;
  // The empty second list makes an error say which list it is about.
  const survivors = groupItems(plan, [first, []], numberOf, order);
  /** By key number: the last list that had the key, and how many lists had it. */
  const lastLists = new Int32Array(places.length);
  const listCounts = new Int32Array(places.length);
  others.forEach((items, offset) => {
    const list = offset + 1;
    const noteMatch = (number: number): void => {
      if (lastLists[number] !== list) listCounts[number] = (listCounts[number] ?? 0) + 1;
      lastLists[number] = list;
    };
    let index = 0;
    for (const item of items) {
      const key = keyOf(plan, item, index++, list);
      if (typeof key === 'object') forEachMatch(key, noteMatch);
    }
  });
  const wantedCount = foundIn === 'all' ? others.length : 0;
  places.forEach((place, number) => {
    if (listCounts[number] !== wantedCount) ranks[place] = 0;
  });
  return inOrder(survivors, order);
}
