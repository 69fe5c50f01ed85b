import { forEachItem, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { findCanonicalKey } from '../canonical/canonical-key.ts';
import { mapFor, valuesOf } from '../canonical/map-chain.ts';
import { matches, tokenFor } from '../canonical/tokens.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { Groups } from './groups.ts';
import { DISCARDED } from './keep.ts';

/** How many of the lists have a key, and the last one that did. */
interface Tally {
  survivor: unknown;
  listCount: number;
  lastList: number;
}

const createTally = (survivor: unknown): Tally => ({ survivor, listCount: 0, lastList: -1 });

function countList(tally: Tally | undefined, list: number): void {
  if (tally === undefined || tally.lastList === list) return;
  tally.listCount++;
  tally.lastList = list;
}

/** Gives the survivors whose key is in just one of the lists. */
export function foundInOne(plan: Plan, lists: readonly List[]): unknown[] {
  const readKey = keyReader(plan.by);
  const groups = new Groups(plan, createTally);
  lists.forEach((items, list) => {
    forEachItem(items, (item, index) => {
      countList(groups.add(item, readKey(item), index, list), list);
    });
  });
  return survivorsWith(1, groups);
}

/** Gives the first list's survivors that have no key, or one that this many of the others have. */
export function foundInOthers(wanted: number, plan: Plan, lists: readonly List[]): unknown[] {
  const readKey = keyReader(plan.by);
  const groups = new Groups(plan, (survivor, key) => {
    const tally = createTally(survivor);
    if (isMissing(plan, key)) tally.listCount = wanted;
    return tally;
  });
  lists.forEach((items, list) => {
    forEachItem(items, (item, index) => {
      const key = readKey(item);
      if (list === 0) groups.add(item, key, index, list);
      // Kept or not, an item with no key matches nothing, but it may have to throw.
      else if (isMissing(plan, key)) keepsMissing(plan, index, list);
      else countMatches(groups, key, list);
    });
  });
  return survivorsWith(wanted, groups);
}

function countMatches(
  { plan, tokens, byCanonicalKey }: Groups<Tally>,
  key: unknown,
  list: number,
): void {
  if (plan.equals === undefined) {
    const canonical = findCanonicalKey(tokens, plan, key);
    countList(mapFor(byCanonicalKey, canonical).get(canonical), list);
    return;
  }
  // A tolerant `equals` can match one key with several.
  const oldest = tokenFor(tokens, plan, key);
  for (let token = oldest; token; token = token.next) {
    if (token === oldest || matches(plan, key, token)) {
      countList(mapFor(byCanonicalKey, token).get(token), list);
    }
  }
}

function survivorsWith(wanted: number, groups: Groups<Tally>): unknown[] {
  const survivors: unknown[] = [];
  for (const { survivor, listCount } of valuesOf(groups.byCanonicalKey)) {
    if (listCount === wanted && survivor !== DISCARDED) survivors.push(survivor);
  }
  return survivors;
}
