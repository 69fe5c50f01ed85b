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
import { hashText, mix, SEED } from '../values/hash-key.ts';

/** Where each sampled block starts. A negative offset counts from the end, as in `slice`. */
export type Sample = number[];

const BLOCK_LENGTH = 4;
const MAX_BLOCKS = 6;

export function hashSample(text: string, sample: Sample): number {
  const { length } = text;
  if (readsWhole(length, sample)) return hashText(text);
  let hash = SEED ^ length;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- it would double the time of a hash
  for (let block = 0; block < sample.length; block++) {
    const offset = sample[block] ?? 0;
    const wanted = offset < 0 ? length + offset : offset;
    // A block that would hang over either end slides back inside.
    const start = Math.max(0, Math.min(wanted, length - BLOCK_LENGTH));
    hash = mix(hash, text.charCodeAt(start) | (text.charCodeAt(start + 1) << 16));
    hash = mix(hash, text.charCodeAt(start + 2) | (text.charCodeAt(start + 3) << 16));
  }
  return hash;
}

/** Adds the block nearest to either end in which two strings differ. Tells whether it added one. */
export function widenSample(sample: Sample, a: unknown, b: unknown): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return false;
  const { length } = a;
  if (a === b || length !== b.length || readsWhole(length, sample)) return false;
  let distance = 0;
  while (a[distance] === b[distance] && a[length - 1 - distance] === b[length - 1 - distance]) {
    distance++;
  }
  const blockStart = distance - (distance % BLOCK_LENGTH);
  sample.push(a[distance] === b[distance] ? -(blockStart + BLOCK_LENGTH) : blockStart);
  return true;
}

function readsWhole(length: number, sample: Sample): boolean {
  return sample.length > MAX_BLOCKS || length <= sample.length * BLOCK_LENGTH;
}
