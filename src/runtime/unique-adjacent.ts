import type { UniqueAdjacent } from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { ADJACENT_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { runSurvivors } from './internal/survivors/runs.ts';

/**
 * Keeps one item of each run of neighbours with the same key, in constant extra memory.
 * A key that comes back later starts a new run.
 *
 * @example
 * ```ts
 * uniqueAdjacent([1, 1, 2, 1]); // => [1, 2, 1]
 * ```
 */
export const uniqueAdjacent = ((items: unknown, by: unknown, options: unknown): unknown[] => {
  const list = toList('uniqueAdjacent', items);
  const plan = toPlan('uniqueAdjacent', ADJACENT_OPTIONS, by, options);
  return runSurvivors(plan, list);
}) as UniqueAdjacent;
