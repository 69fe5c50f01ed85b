import type { UniqueInPlace } from '../types/index.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { survivorsOf } from './internal/survivors/groups.ts';
import { overwrite } from './internal/survivors/overwrite.ts';

/**
 * Removes duplicates from the array itself and returns it. If a callback throws, it is untouched.
 *
 * @example
 * ```ts
 * const ids = [1, 2, 1];
 * uniqueInPlace(ids);
 * ids; // => [1, 2]
 * ```
 */
export const uniqueInPlace = ((items: unknown, by: unknown, options: unknown): unknown[] => {
  const array = items ?? [];
  if (!Array.isArray(array) || Object.isSealed(array)) {
    throw badArgument('uniqueInPlace', 'items', 'an array that is not frozen or sealed', items);
  }
  const plan = toPlan('uniqueInPlace', SURVIVOR_OPTIONS, by, options);
  overwrite(array, survivorsOf(plan, array));
  return array;
}) as UniqueInPlace;
