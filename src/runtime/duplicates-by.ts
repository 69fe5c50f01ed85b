import type { DuplicatesBy } from '../types/index.ts';
import { MATCH_OPTIONS } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { keyIndex } from './internal/indexes/key-index.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { asResult, keyOf } from './internal/keys/key-of.ts';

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
  const numberOf = keyIndex(toMatcher(plan, true));
  const firstItems: unknown[] = [];
  const firstIndices: number[] = [];
  const groups: (Occurrences | undefined)[] = [];
  let index = -1;
  for (const item of list) {
    const key = keyOf(plan, item, ++index);
    if (typeof key === 'string') continue;
    const number = numberOf(key);
    const firstIndex = firstIndices[number];
    if (firstIndex === undefined) {
      firstItems.push(asResult(plan, item));
      firstIndices.push(index);
      groups.push(undefined);
    } else {
      const group = (groups[number] ??= { items: [firstItems[number]], indices: [firstIndex] });
      group.items.push(asResult(plan, item));
      group.indices.push(index);
    }
  }
  return groups.filter((group) => group !== undefined);
}) as DuplicatesBy;
