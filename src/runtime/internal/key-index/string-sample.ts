/**
 * Hashes a few characters of a string in place of all of them. That is what beats a native Set on
 * rows fresh from a file or a database, whose strings the engine has not hashed yet.
 *
 * The hash starts with the length alone, and learns where to look from the strings that it fails to
 * tell apart: given `user17@example.com` and `user42@example.com`, it adds the block of four
 * characters from index 4. After a few blocks it gives up and reads whole strings, so no choice of
 * keys can make it collide for long. The idea is Entropy-Learned Hashing (Hentschel, Sirin and
 * Idreos, SIGMOD 2022).
 */
import { hashKey, mix, SEED } from '../values/hash-key.ts';

/** Where each sampled block starts. A negative offset counts from the end, as in `slice`. */
export type Sample = readonly number[];

export const NO_SAMPLE: Sample = [];

const BLOCK_LENGTH = 4;
const MAX_BLOCKS = 6;

export function hashSample(text: string, sample: Sample): number {
  const { length } = text;
  if (readsWhole(length, sample)) return hashKey(text);
  let hash = SEED ^ length;
  for (const offset of sample) {
    const wanted = offset < 0 ? length + offset : offset;
    // A block that would hang over either end slides back inside.
    const start = Math.max(0, Math.min(wanted, length - BLOCK_LENGTH));
    hash = mix(hash, text.charCodeAt(start) | (text.charCodeAt(start + 1) << 16));
    hash = mix(hash, text.charCodeAt(start + 2) | (text.charCodeAt(start + 3) << 16));
  }
  return hash;
}

/** Adds the block nearest to either end in which two strings differ, if that could help. */
export function widenSample(sample: Sample, a: string, b: string): Sample {
  const { length } = a;
  if (length !== b.length || readsWhole(length, sample)) return sample;
  for (let distance = 0; distance < length; distance++) {
    const blockDistance = distance - (distance % BLOCK_LENGTH);
    const fromEnd = length - 1 - distance;
    if (a[distance] !== b[distance]) return [...sample, blockDistance];
    if (a[fromEnd] !== b[fromEnd]) return [...sample, -blockDistance - BLOCK_LENGTH];
  }
  return sample;
}

function readsWhole(length: number, sample: Sample): boolean {
  return sample.length > MAX_BLOCKS || length <= sample.length * BLOCK_LENGTH;
}
