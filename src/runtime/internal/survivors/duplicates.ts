import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/key-index.ts';
import { lookUpItems } from '../key-index/look-up-items.ts';
import { asResult } from './choose.ts';
import { addItem, createGroups } from './groups.ts';

interface Occurrences {
  items: unknown[];
  indices: number[];
}

/** Lists the items of each key that repeats. A key that never does costs no object. */
export function duplicates(plan: Plan, items: List): Occurrences[] {
  const groups = createGroups(plan, knownLength(items));
  const { readKey } = groups;
  const firstIndices: number[] = [];
  const repeats: (Occurrences | undefined)[] = [];
  forEachItem(items, (item, index) => {
    const group = addItem(groups, item, readKey(item), index);
    if (group === NONE) return;
    if (group === repeats.length) {
      firstIndices.push(index);
      repeats.push(undefined);
      return;
    }
    const known = repeats[group];
    if (known) {
      known.items.push(asResult(plan, item));
      known.indices.push(index);
    } else {
      repeats[group] = {
        items: [groups.survivors[group], asResult(plan, item)],
        indices: [firstIndices[group] ?? 0, index],
      };
    }
  });
  return repeats.filter((occurrences) => occurrences !== undefined);
}

/** Stops reading at the first repeat. */
export function hasNoDuplicates(plan: Plan, items: List): boolean {
  const groups = createGroups(plan, knownLength(items));
  const { readKey, index, survivors } = groups;
  return lookUpItems(index, items, {
    readKey,
    firstItems: survivors,
    onKnown: () => false,
    onUnusual(item, key, place) {
      const newGroup = survivors.length;
      const group = addItem(groups, item, key, place);
      return group === newGroup || group === NONE;
    },
  });
}
