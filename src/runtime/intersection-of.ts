import type { IntersectionOf } from '../types/index.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { intersection } from './internal/survivors/set-operations.ts';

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
  const plan = toPlan('intersectionOf', SURVIVOR_OPTIONS, by, options);
  return intersection(plan, checked);
}) as IntersectionOf;
