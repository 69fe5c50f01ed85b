import type { UniqueAdjacent } from '../types/index.ts';
import { equals, hash, keep, missing } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { runSurvivors } from './internal/survivors/run-survivors.ts';

const OPTIONS = { keep, missing, equals, hash };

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
  const list = toIterable('uniqueAdjacent', items);
  return runSurvivors(toPlan('uniqueAdjacent', OPTIONS, by, options), list);
}) as UniqueAdjacent;
