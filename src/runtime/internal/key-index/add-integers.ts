import { itself } from '../keys/key-reader.ts';
import { hashInt32, isInt32 } from '../values/hash-key.ts';
import type { ItemHandler } from './item-handler.ts';
import { FREE, type KeyIndex } from './key-index.ts';

/** Returned instead of an item's position when a callback has stopped the loop. */
export const STOPPED = -1;

/**
 * Carries on the loop of `lookUpItems`, on the same table, for as long as the keys are integers and
 * there is room. Gives the place of the last item that it read. Engines tune a loop for the values
 * that have passed through it, so ids go a third faster in one that no other key enters.
 */
export function addIntegers(
  { keys, slots, mask, capacity }: KeyIndex,
  items: readonly unknown[],
  from: number,
  { readKey, onKnown, onUnusual }: ItemHandler,
  firstItems: unknown[],
): number {
  const hasReader = readKey !== itself;
  let next = keys.length;
  for (let place = from; place < items.length; place++) {
    const item = items[place];
    const key = hasReader ? readKey(item) : item;
    if (isInt32(key) && key !== 0 && next < capacity) {
      const hash = hashInt32(key);
      let slot = hash & mask;
      let content = slots[slot] ?? FREE;
      while (content !== FREE && (content & ~mask) !== (hash & ~mask)) {
        slot = (slot + 1) & mask;
        content = slots[slot] ?? FREE;
      }
      if (content === FREE) {
        slots[slot] = (hash & ~mask) | (next + 1);
        keys[next] = key;
        firstItems[next] = item;
        next++;
        continue;
      }
      const number = (content & mask) - 1;
      if (keys[number] === key) {
        if (onKnown?.(number, item, key) === false) return STOPPED;
        continue;
      }
    }
    return onUnusual(item, key, place) === false ? STOPPED : place;
  }
  return items.length - 1;
}
