import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/hash-chains.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { Groups } from './groups.ts';

export function union(plan: Plan, lists: readonly List[]): unknown[] {
  const groups = new Groups(plan, totalLength(lists));
  lists.forEach((items, list) => {
    groups.addAll(items, lists.length > 1 ? list : undefined);
  });
  return groups.result();
}

export function symmetricDifference(plan: Plan, lists: readonly List[]): unknown[] {
  const groups = new Groups(plan, totalLength(lists));
  const shared: boolean[] = [];
  lists.forEach((items, list) => {
    // Groups are numbered in order, so those below this number began in an earlier list.
    const firstOwnGroup = groups.index.size;
    forEachItem(items, (item, index) => {
      const group = groups.add(item, index, list);
      if (group !== NONE) shared[group] = group < firstOwnGroup;
    });
  });
  shared.forEach((isShared, group) => {
    if (isShared) groups.discard(group);
  });
  return groups.result();
}

export function intersection(plan: Plan, lists: readonly List[]): unknown[] {
  return firstListFoundIn('all', plan, lists);
}

export function difference(plan: Plan, lists: readonly List[]): unknown[] {
  return firstListFoundIn('none', plan, lists);
}

/** Deduplicates the first list, and keeps the keys that all, or none, of the other lists have. */
function firstListFoundIn(others: 'all' | 'none', plan: Plan, lists: readonly List[]): unknown[] {
  const first = lists[0] ?? [];
  const groups = new Groups(plan, knownLength(first));
  groups.addAll(first, 0);

  /** By group: the last list that had its key. For `'all'`, only while no list was skipped. */
  const lastLists = groups.survivors.map(() => 0);
  for (let list = 1; list < lists.length; list++) {
    forEachMatch(groups, lists[list] ?? [], list, (group) => {
      if (others === 'none' || lastLists[group] === list - 1) lastLists[group] = list;
    });
  }
  const wanted = others === 'all' ? lists.length - 1 : 0;
  lastLists.forEach((lastList, group) => {
    if (lastList !== wanted && groups.index.hasKey(group)) groups.discard(group);
  });
  return groups.result();
}

/** Visits each group that an item of another list matches, once for each such item. */
function forEachMatch(
  { plan, keying: { readKey }, index }: Groups,
  items: List,
  list: number,
  visit: (group: number) => void,
): void {
  forEachItem(items, (item, itemIndex) => {
    const key = readKey(item);
    if (isMissing(plan, key)) {
      // Kept or not, it matches nothing, but it may have to throw.
      keepsMissing(plan, itemIndex, list);
      return;
    }
    let group = index.find(key);
    while (group !== NONE) {
      visit(group);
      // Only a tolerant `equals` can match one key with several.
      group = plan.options.equals ? index.find(key, group) : NONE;
    }
  });
}

function totalLength(lists: readonly List[]): number {
  return lists.reduce((sum, list) => sum + knownLength(list), 0);
}
