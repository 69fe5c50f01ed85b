import type { IsUniqueBy } from '../types/index.ts';
import { MATCH_OPTIONS } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { newKeyTest } from './internal/indexes/new-key-test.ts';
import { keyOf } from './internal/keys/key-of.ts';

/**
 * Tells whether no key repeats. Stops reading at the first repeat.
 *
 * @example
 * ```ts
 * isUniqueBy([{ id: 1 }, { id: 1 }], 'id'); // => false
 * ```
 */
export const isUniqueBy = ((items: unknown, by: unknown, options: unknown): boolean => {
  const list = toIterable('isUniqueBy', items);
  const plan = toPlan('isUniqueBy', MATCH_OPTIONS, by, options);
  const isNew = newKeyTest(toMatcher(plan, true));
  let index = 0;
  for (const item of list) {
    const key = keyOf(plan, item, index++);
    if (typeof key === 'object' && !isNew(key)) return false;
  }
  return true;
}) as IsUniqueBy;
