import type { KeyIndex } from '../indexes/key-index.ts';
import { asResult, DROPPED, keyOf } from '../keys/key-of.ts';
import type { Options, Plan } from '../plan.ts';

/** What is remembered of the items that share a key. */
export interface Group {
  readonly key: unknown;
  survivor: unknown;
  repeated: boolean;
  /** Orders groups by their last occurrence. */
  lastSeen: number;
  /** In an intersection or a difference, the last other list found to have the key. */
  lastList: number;
}

/** Chooses between a survivor and the next item with its key. */
export function choose(keep: Options['keep'], kept: unknown, next: unknown): unknown {
  if (typeof keep === 'function') return keep(kept, next);
  return keep === 'last' ? next : kept;
}

/** Groups the items of all lists by key, in first-seen order. */
export function groupItems(
  plan: Plan,
  lists: readonly Iterable<unknown>[],
  keys: KeyIndex<Group>,
): Group[] {
  const groups: Group[] = [];
  let seen = 0;
  lists.forEach((items, list) => {
    let index = 0;
    for (const item of items) {
      const key = keyOf(plan, item, index++, lists.length > 1 ? list : undefined);
      if (key === DROPPED) continue;
      const entry = keys.enter(key);
      const group = entry.value;
      const next = asResult(plan, item);
      if (group) {
        group.survivor = choose(plan.options.keep, group.survivor, next);
        group.repeated = true;
        group.lastSeen = seen++;
      } else {
        entry.value = { key, survivor: next, repeated: false, lastSeen: seen++, lastList: 0 };
        groups.push(entry.value);
      }
    }
  });
  return groups;
}

/** Applies `keep: 'none'` and `position`. */
export function survivorsOfGroups({ options }: Plan, groups: Group[]): unknown[] {
  if (options.keep === 'none') groups = groups.filter((group) => !group.repeated);
  if (options.position === 'last') groups.sort((a, b) => a.lastSeen - b.lastSeen);
  return groups.map((group) => group.survivor);
}
