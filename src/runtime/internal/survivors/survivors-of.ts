import { keyIndex } from '../indexes/key-index.ts';
import { toMatcher } from '../indexes/matcher.ts';
import type { Plan } from '../plan.ts';
import { firstByScan, MAX_SCANNED_ITEMS } from './first-by-scan.ts';
import { firstByTables } from './first-by-tables.ts';
import { groupItems, inOrder, type Order } from './groups.ts';

/** Deduplicates lists as one, by the cheapest route that the plan allows. */
export function survivorsOf(plan: Plan, lists: readonly Iterable<unknown>[]): unknown[] {
  const { keep, position, missing, equals } = plan.options;
  if (plan.readers[1] || keep || position || missing || equals || !lists.every(Array.isArray)) {
    const order: Order | undefined =
      keep === 'none' || position || missing === 'keep' ? [[], []] : undefined;
    const survivors = groupItems(plan, lists, keyIndex(toMatcher(plan, true)), order);
    return order ? inOrder(survivors, order) : survivors;
  }
  const [items = []] = lists;
  return !lists[1] && items.length <= MAX_SCANNED_ITEMS
    ? firstByScan(plan, items)
    : firstByTables(lists, plan.readers[0]);
}
