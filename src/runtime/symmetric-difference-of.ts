import type { SymmetricDifferenceOf } from '../types/index.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { symmetricDifference } from './internal/survivors/set-operations.ts';

/**
 * Gives the unique items whose key is in exactly one of the lists, in first-seen order.
 *
 * @example
 * ```ts
 * symmetricDifferenceOf([[1, 2, 2], [2, 3]]); // => [1, 3]
 * ```
 */
export const symmetricDifferenceOf = ((
  lists: unknown,
  by: unknown,
  options: unknown,
): unknown[] => {
  const checked = toLists('symmetricDifferenceOf', lists);
  const plan = toPlan('symmetricDifferenceOf', SURVIVOR_OPTIONS, by, options);
  return symmetricDifference(plan, checked);
}) as SymmetricDifferenceOf;
