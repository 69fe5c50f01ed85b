/** The limits of a native Map or Set, and what it takes for one to hash any value well. */
import { isObject } from '../values/kind-of-value.ts';

/** V8 refuses to grow a Map or Set past 2^24 entries, and may count deleted ones among them. */
export const MAX_NATIVE_SIZE = 2 ** 23;

/** Differs in each process. It has 30 bits, so that a small integer stays one in every engine. */
const SEED = (Math.random() * 2 ** 30) | 0;

/** V8 hashes a string of more than 16,383 characters by its length alone. */
const MAX_STRING_LENGTH = 16_000;

/** Begins the slices of a value. No key of a user's can be mistaken for it. */
const SLICED = {};

/**
 * V8 hashes integers without a seed, so a list of colliding ones could be prepared. Flipping some of
 * their low bits prevents that, and keeps distinct integers distinct.
 */
export function seeded(value: unknown): unknown {
  if (typeof value !== 'number') return value;
  // A safe integer can turn into -(2 ** 53), so that has to turn into it.
  const isSeedable = Number.isSafeInteger(value) || value === -(2 ** 53);
  return isSeedable ? value + ((value ^ SEED) - (value | 0)) : value;
}

/** Whether V8 would hash only a part of the value. Of a bigint, it takes the lowest 64 bits. */
export function needsSlicing(value: unknown): value is string | bigint {
  return typeof value === 'string' ? value.length > MAX_STRING_LENGTH : typeof value === 'bigint';
}

/** Gives values that each hash well, and together stand for this one. No result begins another. */
export function slicesOf(value: unknown): unknown[] {
  if (!needsSlicing(value)) return [value];
  // Writing a huge bigint in decimal takes more than linear time. A string ignores the radix.
  const text = value.toString(16);
  const slices = [SLICED, `${typeof value}${text.length}`];
  for (let start = 0; start < text.length; start += MAX_STRING_LENGTH) {
    slices.push(text.slice(start, start + MAX_STRING_LENGTH));
  }
  return slices;
}

/** A quick test for the usual keys, which need no seed or slices and are not missing. */
export function isOwnCanonicalKey(key: unknown): boolean {
  return typeof key === 'string' ? key.length <= MAX_STRING_LENGTH : isObject(key);
}
