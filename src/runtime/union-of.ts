import type { UnionOf } from '../types/index.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/option-rules.ts';
import { toLists } from './internal/arguments/to-lists.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { survivorsOf } from './internal/survivors/survivors-of.ts';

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
  return survivorsOf(toPlan('unionOf', SURVIVOR_OPTIONS, by, options), checked);
}) as UnionOf;
