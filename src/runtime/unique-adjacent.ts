import type {
  AdjacentOptions,
  Item,
  Items,
  Key,
  KeyOrOptions,
  NoAnyOf,
  NotInferred,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { ADJACENT_OPTIONS } from './internal/arguments/options.ts';
import { toOneCallPlan } from './internal/arguments/plan.ts';
import { runSurvivors } from './internal/survivors/runs.ts';

/**
 * Keeps one item of each run of neighbours with the same key, in constant extra memory.
 * A key that comes back later starts a new run.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `keep`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * uniqueAdjacent([1, 1, 2, 1]); // => [1, 2, 1]
 * ```
 */
export function uniqueAdjacent<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, AdjacentOptions<Item<T, List>>, NoAnyOf>,
  options?: WithMissing<Missing, AdjacentOptions<Item<T, List>, Key<Item<T, List>, By, Missing>>>,
): Item<T, List>[];
export function uniqueAdjacent(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const list = toList('uniqueAdjacent', items);
  const plan = toOneCallPlan('uniqueAdjacent', ADJACENT_OPTIONS, by, options);
  return runSurvivors(plan, list);
}
