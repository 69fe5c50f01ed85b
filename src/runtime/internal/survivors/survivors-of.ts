import { KeyIndex } from '../indexes/key-index.ts';
import { toMatcher } from '../indexes/matcher.ts';
import type { Plan } from '../plan.ts';
import { firstByKeySet } from './first-by-key-set.ts';
import { firstByScan, MAX_SCANNED_ITEMS } from './first-by-scan.ts';
import { groupItems, survivorsOfGroups } from './groups.ts';

/** Deduplicates lists as one, by the cheapest route that the plan allows. */
export function survivorsOf(plan: Plan, lists: readonly Iterable<unknown>[]): unknown[] {
  if (keepsFirstOfSingleKey(plan) && lists.every(Array.isArray)) {
    const [items = []] = lists;
    return lists.length === 1 && items.length <= MAX_SCANNED_ITEMS
      ? firstByScan(items, plan.read)
      : firstByKeySet(lists, plan.read);
  }
  return survivorsOfGroups(plan, groupItems(plan, lists, new KeyIndex(toMatcher(plan, true))));
}

function keepsFirstOfSingleKey({ composite, options }: Plan): boolean {
  return !composite && !(options.equals ?? options.keep ?? options.position ?? options.missing);
}
