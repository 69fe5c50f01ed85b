import type { IsUniqueBy } from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { MATCH_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { hasNoDuplicates } from './internal/survivors/duplicates.ts';

/**
 * Tells whether no key repeats. Stops reading at the first repeat.
 *
 * @example
 * ```ts
 * isUniqueBy([{ id: 1 }, { id: 1 }], 'id'); // => false
 * ```
 */
export const isUniqueBy = ((items: unknown, by: unknown, options: unknown): boolean => {
  const list = toList('isUniqueBy', items);
  const plan = toPlan('isUniqueBy', MATCH_OPTIONS, by, options);
  return hasNoDuplicates(plan, list);
}) as IsUniqueBy;
