import type { UnionOf } from '../types/index.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { union } from './internal/survivors/set-operations.ts';

/**
 * Gives the unique items of all the lists, in first-seen order.
 *
 * @example
 * ```ts
 * unionOf([[1, 2], [2, 3]]); // => [1, 2, 3]
 * ```
 */
export const unionOf = ((lists: unknown, by: unknown, options: unknown): unknown[] => {
  const checked = toLists('unionOf', lists);
  const plan = toPlan('unionOf', SURVIVOR_OPTIONS, by, options);
  return union(plan, checked);
}) as UnionOf;
