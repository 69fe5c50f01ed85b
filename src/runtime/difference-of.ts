import type { DifferenceOf } from '../types/index.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { difference } from './internal/survivors/set-operations.ts';

/**
 * Gives the unique items of the first list whose key is in no other list.
 *
 * @example
 * ```ts
 * differenceOf([[1, 2, 2], [2, 3]]); // => [1]
 * ```
 */
export const differenceOf = ((lists: unknown, by: unknown, options: unknown): unknown[] => {
  const checked = toLists('differenceOf', lists);
  const plan = toPlan('differenceOf', SURVIVOR_OPTIONS, by, options);
  return difference(plan, checked);
}) as DifferenceOf;
