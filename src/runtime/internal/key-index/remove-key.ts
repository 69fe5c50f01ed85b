import { BLANK, FREE, rebuild, type KeyIndex } from './key-index.ts';
import { hashOf } from './matcher.ts';

/** Forgets a key. Its number stays taken until `compact`. */
export function removeKey(index: KeyIndex, number: number): void {
  const { keys, slots, mask } = index;
  if (mask !== 0) {
    let slot = homeSlot(index, number);
    while (((slots[slot] ?? FREE) & mask) !== number + 1) slot = (slot + 1) & mask;
    closeGap(index, slots, slot);
  }
  keys[number] = BLANK;
}

/** A search ends at a free slot, so each key that a search would reach past the gap moves into it. */
function closeGap(index: KeyIndex, slots: Int32Array, emptied: number): void {
  const { mask } = index;
  let gap = emptied;
  for (let slot = (gap + 1) & mask; slots[slot] !== FREE; slot = (slot + 1) & mask) {
    const content = slots[slot] ?? FREE;
    const stepsFromHome = (slot - homeSlot(index, (content & mask) - 1)) & mask;
    const stepsFromGap = (slot - gap) & mask;
    if (stepsFromHome >= stepsFromGap) {
      slots[gap] = content;
      gap = slot;
    }
  }
  slots[gap] = FREE;
}

/** Where the search for a stored key begins. */
function homeSlot(index: KeyIndex, number: number): number {
  return hashOf(index.matcher, index.keys[number], false) & index.mask;
}

/** Whether the numbers of removed keys have come to outweigh those that are in use. */
export function isWorthCompacting(index: KeyIndex, numbersInUse: number): boolean {
  return index.keys.length > numbersInUse * 2 + 256;
}

/** Keeps only these numbers, which must ascend, and numbers their keys anew from 0. */
export function compact(index: KeyIndex, numbers: readonly number[]): void {
  keepOnly(index.keys, numbers);
  for (const hasher of index.matcher.hashers) hasher.serials.length = 0;
  if (index.mask !== 0) rebuild(index);
}

/** Does to an array that is kept by key number what `compact` does to the keys. */
export function keepOnly(byNumber: unknown[], numbers: readonly number[]): void {
  numbers.forEach((number, newNumber) => {
    byNumber[newNumber] = byNumber[number];
  });
  byNumber.length = numbers.length;
}
