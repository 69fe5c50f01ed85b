/**
 * A set of 32-bit integers other than 0, which marks a free slot. Keys lie in one flat array with
 * no links to follow, which makes it faster and smaller than a native Set. It is a bare array, not
 * a class, because a loop that holds it in a local variable runs twice as fast.
 */
import { mix, SEED } from './hash-key.ts';

/** Returns whether the key was new. The table must have a free slot. */
export function addInteger(table: Int32Array, key: number): boolean {
  const mask = table.length - 1;
  // One round of mixing leaves clusters among evenly spaced keys, such as days in seconds.
  let slot = mix(0, mix(SEED, key)) & mask;
  for (let occupant; (occupant = table[slot]); slot = (slot + 1) & mask) {
    if (occupant === key) return false;
  }
  table[slot] = key;
  return true;
}

/** Copies a table into a new one. `length` is a power of two. */
export function resized(table: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  table.forEach((key) => key && addInteger(larger, key));
  return larger;
}
