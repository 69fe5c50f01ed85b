import type { DuplicatesBy } from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { MATCH_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { duplicates } from './internal/survivors/duplicates.ts';

/**
 * Finds the keys that repeat: one group for each, in first-seen order, with all of its items.
 *
 * @example
 * ```ts
 * duplicatesBy(['a', 'b', 'a']); // => [{ items: ['a', 'a'], indices: [0, 2] }]
 * ```
 */
export const duplicatesBy = ((items: unknown, by: unknown, options: unknown): unknown[] => {
  const list = toList('duplicatesBy', items);
  const plan = toPlan('duplicatesBy', MATCH_OPTIONS, by, options);
  return duplicates(plan, list);
}) as DuplicatesBy;
