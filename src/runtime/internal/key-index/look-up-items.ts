import { forEachItem, type List } from '../arguments/lists.ts';
import { itself } from '../keys/key-reader.ts';
import { isInt32 } from '../values/hash-key.ts';
import { addIntegers, STOPPED } from './add-integers.ts';
import type { ItemHandler } from './item-handler.ts';
import { FREE, NONE, type KeyIndex } from './key-index.ts';
import { hashValue } from './value-hasher.ts';

/**
 * Looks up the key of every item of a list, and tells whether it got to the end.
 *
 * Most of a call's time is spent here, and `addKey` for each item would take half as long again. So
 * the loop settles the usual case by itself: an array's item whose key is one truthy value, and is
 * either new or the first to be found with its hash. Falsy keys include those that need more care:
 * the missing ones, `NaN` and `-0`.
 */
export function lookUpItems(index: KeyIndex, items: List, handler: ItemHandler): boolean {
  const { keys, matcher } = index;
  const { readKey, firstItems, onKnown, onUnusual } = handler;
  if (matcher.isCompound || !Array.isArray(items)) {
    return forEachItem(items, (item, place) => onUnusual(item, readKey(item), place));
  }
  const hasher = matcher.hashers[0];
  const hasReader = readKey !== itself;
  const willStore = firstItems !== undefined;

  for (let place = 0; place < items.length; place++) {
    const item: unknown = items[place];
    const key = hasReader ? readKey(item) : item;
    const { slots, mask, capacity } = index;
    const next = keys.length;
    if (!key || (willStore && next === capacity)) {
      if (onUnusual(item, key, place) === false) return false;
      continue;
    }

    let number: number;
    if (mask === 0) {
      number = keys.indexOf(key);
    } else {
      const hash = hashValue(hasher, key, willStore);
      let slot = hash & mask;
      let content = slots[slot] ?? FREE;
      while (content !== FREE && (content & ~mask) !== (hash & ~mask)) {
        slot = (slot + 1) & mask;
        content = slots[slot] ?? FREE;
      }
      if (content === FREE && willStore) slots[slot] = (hash & ~mask) | (next + 1);
      number = (content & mask) - 1;
    }

    if (number !== NONE) {
      const isMatch = mask === 0 || keys[number] === key;
      const verdict = isMatch ? onKnown?.(number, item, key) : onUnusual(item, key, place);
      if (verdict === false) return false;
    } else if (willStore) {
      keys[next] = key;
      firstItems[next] = item;
      if (isInt32(key) && mask !== 0)
        place = addIntegers(index, items, place + 1, handler, firstItems);
      if (place === STOPPED) return false;
    }
  }
  return true;
}
