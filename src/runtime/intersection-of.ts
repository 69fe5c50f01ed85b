import type { IntersectionOf } from '../types/index.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/option-rules.ts';
import { toLists } from './internal/arguments/to-lists.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { firstListSurvivors } from './internal/survivors/first-list-survivors.ts';

/**
 * Gives the unique items of the first list whose key is in every other list.
 *
 * @example
 * ```ts
 * intersectionOf([[1, 2, 2], [2, 3]]); // => [2]
 * ```
 */
export const intersectionOf = ((lists: unknown, by: unknown, options: unknown): unknown[] => {
  const checked = toLists('intersectionOf', lists);
  return firstListSurvivors(
    toPlan('intersectionOf', SURVIVOR_OPTIONS, by, options),
    checked,
    'all',
  );
}) as IntersectionOf;
