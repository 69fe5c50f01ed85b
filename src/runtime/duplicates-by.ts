import type {
  Item,
  Items,
  Key,
  KeyOrOptions,
  MatchOptions,
  NotInferred,
  Untyped,
} from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { MATCH_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { duplicates } from './internal/survivors/duplicates.ts';

/**
 * Finds the keys that repeat: one group for each, in first-seen order, with all of its items.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * duplicatesBy(['a', 'b', 'a']); // => [{ items: ['a', 'a'], indices: [0, 2] }]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-unnecessary-type-parameters -- `_` lets a call give four type arguments
export function duplicatesBy<T = Untyped, const By = NotInferred, List = never, _ = never>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, MatchOptions<Item<T, List>>>,
  options?: MatchOptions<Key<Item<T, List>, By>>,
): { items: Item<T, List>[]; indices: number[] }[];
export function duplicatesBy(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const list = toList('duplicatesBy', items);
  const plan = toPlan('duplicatesBy', MATCH_OPTIONS, by, options);
  return duplicates(plan, list);
}
