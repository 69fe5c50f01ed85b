import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/hash-chains.ts';
import { asResult } from './choose.ts';
import { Groups } from './groups.ts';
import { KeyIndex } from '../key-index/key-index.ts';
import { keyingOf } from '../key-index/keying.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';

interface Occurrences {
  items: unknown[];
  indices: number[];
}

/** Lists the items of each key that repeats. A key that never does costs no object. */
export function duplicates(plan: Plan, items: List): Occurrences[] {
  const groups = new Groups(plan, knownLength(items));
  const firstIndices: number[] = [];
  const repeats: (Occurrences | undefined)[] = [];
  forEachItem(items, (item, index) => {
    const group = groups.add(item, index);
    if (group === NONE) return;
    if (group === repeats.length) {
      firstIndices.push(index);
      repeats.push(undefined);
      return;
    }
    const known = repeats[group];
    if (known) {
      known.items.push(asResult(plan, item));
      known.indices.push(index);
    } else {
      repeats[group] = {
        items: [groups.survivors[group], asResult(plan, item)],
        indices: [firstIndices[group] ?? 0, index],
      };
    }
  });
  return repeats.filter((occurrences) => occurrences !== undefined);
}

/** Stops reading at the first repeat. */
export function hasNoDuplicates(plan: Plan, items: List): boolean {
  const { readKey, matcher } = keyingOf(plan, 'call');
  const seen = new KeyIndex(matcher, knownLength(items));
  return forEachItem(items, (item, index) => {
    const key = readKey(item);
    if (!isMissing(plan, key)) return seen.addIfNew(key);
    // Kept or not, it repeats nothing, but it may have to throw.
    keepsMissing(plan, index);
    return true;
  });
}
