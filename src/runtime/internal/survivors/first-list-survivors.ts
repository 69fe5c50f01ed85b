import { toMatcher } from '../indexes/matcher.ts';
import { SearchableIndex } from '../indexes/searchable-index.ts';
import { DROPPED, keyOf, UNMATCHED } from '../keys/key-of.ts';
import type { Plan } from '../plan.ts';
import { groupItems, survivorsOfGroups, type Group } from './groups.ts';

/** Deduplicates the first list, keeping the keys that all, or none, of the other lists have. */
export function firstListSurvivors(
  plan: Plan,
  lists: readonly Iterable<unknown>[],
  foundIn: 'all' | 'none',
): unknown[] {
  const keys = new SearchableIndex<Group>(toMatcher(plan, true));
  let groups = groupItems(plan, lists.slice(0, 1), keys);
  lists.slice(1).forEach((items, offset) => {
    const list = offset + 1;
    let index = 0;
    for (const item of items) {
      const key = keyOf(plan, item, index++, list);
      if (key === DROPPED) continue;
      // A tolerant `equals` can match one item with several survivors, so no match ends the search.
      keys.find(key, ({ value: group }) => {
        if (group) group.lastList = list;
        return false;
      });
    }
    groups = groups.filter(
      (group) => group.key === UNMATCHED || (group.lastList === list) === (foundIn === 'all'),
    );
  });
  return survivorsOfGroups(plan, groups);
}
