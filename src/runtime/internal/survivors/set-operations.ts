import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { BLANK, findKey, NONE } from '../key-index/key-index.ts';
import { lookUpItems } from '../key-index/look-up-items.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { addItem, addList, createGroups, discard, resultOf, type Groups } from './groups.ts';

export function union(plan: Plan, lists: readonly List[]): unknown[] {
  const groups = createGroups(plan, totalLength(lists));
  lists.forEach((items, list) => {
    addList(groups, items, lists.length > 1 ? list : undefined);
  });
  return resultOf(groups);
}

export function symmetricDifference(plan: Plan, lists: readonly List[]): unknown[] {
  const groups = createGroups(plan, totalLength(lists));
  const { readKey } = groups;
  /** By group: whether a second list has had its key. */
  const isShared: boolean[] = [];
  lists.forEach((items, list) => {
    // Groups are numbered in order, so those below this number began in an earlier list.
    const firstOwnGroup = groups.survivors.length;
    forEachItem(items, (item, place) => {
      const group = addItem(groups, item, readKey(item), place, list);
      if (group !== NONE) isShared[group] = group < firstOwnGroup;
    });
  });
  isShared.forEach((shared, group) => {
    if (shared) discard(groups, group);
  });
  return resultOf(groups);
}

export function intersection(plan: Plan, lists: readonly List[]): unknown[] {
  return firstListFoundIn(lists.length - 1, plan, lists);
}

export function difference(plan: Plan, lists: readonly List[]): unknown[] {
  return firstListFoundIn(0, plan, lists);
}

/** Deduplicates the first list, and keeps the keys that exactly this many of the others have. */
function firstListFoundIn(wanted: number, plan: Plan, lists: readonly List[]): unknown[] {
  const first = lists[0] ?? [];
  const groups = createGroups(plan, knownLength(first));
  addList(groups, first, 0);

  /** By group: how many of the other lists have its key, and the last one that did. */
  const counts = groups.survivors.map(() => 0);
  const lastLists = counts.slice();
  for (let list = 1; list < lists.length; list++) {
    forEachMatch(groups, lists[list] ?? [], list, (group) => {
      if (lastLists[group] !== list) counts[group] = (counts[group] ?? 0) + 1;
      lastLists[group] = list;
    });
  }
  counts.forEach((count, group) => {
    const hasKey = groups.index.keys[group] !== BLANK;
    if (count !== wanted && hasKey) discard(groups, group);
  });
  return resultOf(groups);
}

/** Visits each group that an item of another list matches, once for each such item. */
function forEachMatch(
  { plan, readKey, index }: Groups,
  items: List,
  list: number,
  visit: (group: number) => void,
): void {
  const onUnusual = (_item: unknown, key: unknown, place: number): void => {
    if (isMissing(plan, key)) {
      // Kept or not, it matches nothing, but it may have to throw.
      keepsMissing(plan, place, list);
      return;
    }
    let group = findKey(index, key);
    while (group !== NONE) {
      visit(group);
      // Only a tolerant `equals` can match one key with several.
      group = plan.options.equals ? findKey(index, key, group) : NONE;
    }
  };
  lookUpItems(index, items, { readKey, firstItems: undefined, onKnown: visit, onUnusual });
}

function totalLength(lists: readonly List[]): number {
  return lists.reduce((sum, list) => sum + knownLength(list), 0);
}
