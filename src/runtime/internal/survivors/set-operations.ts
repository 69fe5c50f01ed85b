import type { List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { bucketOf, matches, type Entry } from '../canonical/canonical-key.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing } from '../keys/missing.ts';
import { Groups } from './groups.ts';
import { itemKey } from './item-key.ts';
import { DISCARDED } from './keep.ts';

/** How many of the lists have a key, and the last one that did. */
interface Tally {
  survivor: unknown;
  listCount: number;
  lastList: number;
}

function countList(tally: Tally | undefined, list: number): void {
  if (tally === undefined || tally.lastList === list) return;
  tally.listCount++;
  tally.lastList = list;
}

/** Gives the survivors whose key is in just one of the lists. */
export function foundInOne(plan: Plan, lists: readonly List[]): unknown[] {
  const groups = new Groups<Tally>(plan);
  lists.forEach((items, list) => {
    const create = (survivor: unknown): Tally => ({ survivor, listCount: 1, lastList: list });
    const join = (tally: Tally): void => {
      countList(tally, list);
    };
    groups.addList(items, create, join, list);
  });
  return survivorsWith(1, groups);
}

/** Gives the first list's survivors that have no key, or one that this many of the others have. */
export function foundInOthers(wanted: number, plan: Plan, lists: readonly List[]): unknown[] {
  const groups = new Groups<Tally>(plan);
  const create = (survivor: unknown, _index: number, key: unknown): Tally => ({
    survivor,
    listCount: isMissing(plan, key) ? wanted : 0,
    lastList: 0,
  });
  lists.forEach((items, list) => {
    if (list === 0) groups.addList(items, create, undefined, list);
    else countMatches(groups, items, list);
  });
  return survivorsWith(wanted, groups);
}

function countMatches(groups: Groups<Tally>, items: List, list: number): void {
  const { registry } = groups;
  const readKey = keyReader(registry.plan.by);
  let index = 0;
  for (const item of items) {
    const key = readKey(item);
    const canonical = itemKey(registry, key, index++, list, false);
    const tally = groups.get(canonical);
    countList(tally, list);
    if (tally === undefined || registry.plan.equals === undefined) continue;
    // Under `equals` that was the oldest entry to match, and a tolerant one can match later ones too.
    const oldest = canonical as Entry;
    const bucket = bucketOf(registry, oldest.digest) ?? [];
    for (const entry of bucket.slice(bucket.indexOf(oldest) + 1)) {
      if (matches(registry.plan, key, entry)) countList(groups.get(entry), list);
    }
  }
}

function survivorsWith(wanted: number, groups: Groups<Tally>): unknown[] {
  const survivors: unknown[] = [];
  for (const { survivor, listCount } of groups.all()) {
    if (listCount === wanted && survivor !== DISCARDED) survivors.push(survivor);
  }
  return survivors;
}
