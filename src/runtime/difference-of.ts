import type { DifferenceOf } from '../types/index.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/option-rules.ts';
import { toLists } from './internal/arguments/to-lists.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { firstListSurvivors } from './internal/survivors/first-list-survivors.ts';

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
  return firstListSurvivors(toPlan('differenceOf', SURVIVOR_OPTIONS, by, options), checked, 'none');
}) as DifferenceOf;
