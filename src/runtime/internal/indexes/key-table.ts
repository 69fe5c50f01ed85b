import type { Key } from '../plan.ts';
import { hashKey, mix } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';

/**
 * Numbers distinct keys from 0, so a new key's number is the count of those before it. Callers keep
 * what they know of a key in arrays under that number, which spares an object for each key.
 */
export type KeyIndex = (key: Key) => number;

/** With `onlyLook`, a new key gets that same number but is not stored. */
export type KeyTable = (key: Key, onlyLook?: boolean) => number;

/**
 * Makes an open-addressing table for any number of keys of one length, compared part by part by
 * SameValueZero. It stores their parts end to end in `parts`.
 */
export function keyTable(parts: unknown[] = []): KeyTable {
  const hashes: number[] = [];
  /** Holds each key's number plus 1, as 0 marks a free slot. */
  let slots = new Int32Array(16);
  return (key, onlyLook) => {
    const { length } = key;
    let hash = 0;
    for (let part = 0; part < length; part++) hash = mix(hash, hashKey(key[part]));
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let number; (number = slots[slot]); slot = (slot + 1) & mask) {
      if (hashes[--number] !== hash) continue;
      let part = 0;
      while (part < length && sameValueZero(key[part], parts[number * length + part])) part++;
      if (part === length) return number;
    }
    if (onlyLook) return hashes.length;

    for (let part = 0; part < length; part++) parts.push(key[part]);
    const count = (slots[slot] = hashes.push(hash));
    if (count * 2 > slots.length) slots = slotsFor(hashes, slots.length * (mask < 4095 ? 16 : 4));
    return count - 1;
  };
}

function slotsFor(hashes: readonly number[], length: number): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(length);
  let count = 0;
  for (let slot of hashes) {
    while (slots[(slot &= length - 1)]) slot++;
    slots[slot] = ++count;
  }
  return slots;
}
