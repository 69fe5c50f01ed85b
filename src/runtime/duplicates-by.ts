import type { DuplicatesBy } from '../types/index.ts';
import { MATCH_OPTIONS } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { KeyIndex } from './internal/indexes/key-index.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { asResult, DROPPED, keyOf } from './internal/keys/key-of.ts';

interface Occurrences {
  items: unknown[];
  indices: number[];
}

/**
 * Finds the keys that repeat: one group for each, in first-seen order, with all of its items.
 *
 * @example
 * ```ts
 * duplicatesBy(['a', 'b', 'a']); // => [{ items: ['a', 'a'], indices: [0, 2] }]
 * ```
 */
export const duplicatesBy = ((items: unknown, by: unknown, options: unknown): Occurrences[] => {
  const list = toIterable('duplicatesBy', items);
  const plan = toPlan('duplicatesBy', MATCH_OPTIONS, by, options);
  const keys = new KeyIndex<Occurrences>(toMatcher(plan, true));
  const occurrences: Occurrences[] = [];
  let index = -1;
  for (const item of list) {
    const key = keyOf(plan, item, ++index);
    if (key === DROPPED) continue;
    const entry = keys.enter(key);
    if (entry.value) {
      entry.value.items.push(asResult(plan, item));
      entry.value.indices.push(index);
    } else {
      occurrences.push((entry.value = { items: [asResult(plan, item)], indices: [index] }));
    }
  }
  return occurrences.filter(({ indices }) => indices.length > 1);
}) as DuplicatesBy;
