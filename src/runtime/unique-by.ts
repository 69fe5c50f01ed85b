import type { UniqueBy } from '../types/index.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { survivorsOf } from './internal/survivors/survivors-of.ts';

/**
 * Removes duplicates by a key path, a function or several of those, keeping the first of each.
 * Objects compare by identity unless you pass `{ equals: deepEqual }`.
 *
 * @example
 * ```ts
 * const posts = [{ author: { id: 1 } }, { author: { id: 1 } }];
 * uniqueBy(posts, 'author.id'); // => [{ author: { id: 1 } }]
 * ```
 */
export const uniqueBy = ((items: unknown, by: unknown, options: unknown): unknown[] => {
  const list = toIterable('uniqueBy', items);
  return survivorsOf(toPlan('uniqueBy', SURVIVOR_OPTIONS, by, options), [list]);
}) as UniqueBy;
