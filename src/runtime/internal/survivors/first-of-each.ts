import type { Plan } from '../arguments/plan.ts';
import { canonicalKey, createRegistry } from '../canonical/canonical-key.ts';
import {
  buildFrontTable,
  isSlotInteger,
  isSlotString,
  KEYS_BEFORE_TABLE,
  MIN_ITEMS,
  sample,
  slotCountFor,
  type FrontTable,
} from '../canonical/front-table.ts';
import { isOwnCanonicalKey, needsSlicing, seeded } from '../canonical/native-key.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { isObject } from '../values/kind-of-value.ts';
import { asResult } from './keep.ts';

/**
 * The fast path for the usual call: arrays, of which the first item of each key is kept. It is one
 * loop over local variables, because each further call for an item costs a fifth of the whole.
 */
export function firstOfEach(
  plan: Plan,
  lists: readonly (readonly unknown[])[],
  itemCount: number,
): unknown[] {
  const isOwnKey = plan.by === undefined;
  const registry = createRegistry(plan);
  const { isPlain } = registry;
  const [first, second] = lists;
  // Only the engine can hash an object, and it is fastest when given the whole of a plain array.
  if (isOwnKey && isPlain && !second && first?.every(isObject) && first.constructor === Array) {
    return [...new Set<unknown>(first)];
  }

  const readKey = keyReader(plan.by);
  const kept: unknown[] = [];
  const seen = new Set();
  let integers: FrontTable[0], strings: FrontTable[1], offset: FrontTable[2];
  let buildAt = itemCount < MIN_ITEMS ? 0 : KEYS_BEFORE_TABLE;

  for (let list = 0; list < lists.length; list++) {
    const items = lists[list] ?? [];
    for (let index = 0; index < items.length; index++) {
      let item = items[index];
      const key = isOwnKey ? item : readKey(item);

      if (integers !== undefined && isSlotInteger(key)) {
        const slot = key & (integers.length - 1);
        const held = integers[slot];
        if (held === 0) integers[slot] = key;
        else if (held === key || !isNewIn(seen, seeded(key))) continue;
      } else if (isPlain && isOwnCanonicalKey(key)) {
        if (strings !== undefined && isSlotString(key)) {
          const slot = sample(key, offset) & (strings.length - 1);
          const held = strings[slot];
          if (held === undefined) strings[slot] = key;
          else if (held === key || !isNewIn(seen, key)) continue;
        } else if (!isNewIn(seen, key)) continue;
      } else if (isMissing(plan, key)) {
        if (!keepsMissing(plan, index, second && list)) continue;
      } else if (isPlain && !needsSlicing(key)) {
        if (!isNewIn(seen, seeded(key))) continue;
        item = asResult(plan, item);
      } else {
        const { made } = registry;
        canonicalKey(registry, key);
        if (registry.made === made) continue;
      }

      kept[kept.length] = item;
      if (kept.length === buildAt) {
        const slotCount = slotCountFor(buildAt, itemCount);
        [integers, strings, offset] = buildFrontTable(slotCount, seen, [integers, strings, offset]);
        if (slotCount < itemCount && (integers ?? strings)) buildAt = slotCount >> 1;
      }
    }
  }
  return kept;
}

/** Adds a key, and tells whether it was new. `has` and then `add` would look it up twice. */
function isNewIn(seen: Set<unknown>, key: unknown): boolean {
  return seen.size < seen.add(key).size;
}
