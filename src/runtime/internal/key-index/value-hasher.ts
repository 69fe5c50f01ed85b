import { hashInt32, hashPrimitive, hasIdentity, isInt32, mix, SEED } from '../values/hash-key.ts';
import { hashSample, type Sample } from './string-sample.ts';

/** What has been learnt about the values of one key, or of one part of a key. */
export interface ValueHasher {
  readonly sample: Sample;
  /**
   * Serial numbers for objects and symbols, whose hash only the engine can take. A WeakMap would
   * need no emptying, but slows to a crawl past two million entries.
   */
  readonly serials: Map<unknown, number>[];
}

/** V8's Map throws past 2^24 entries, so a full one is followed by another. */
const MAX_MAP_SIZE = 2 ** 23;

export function createHasher(): ValueHasher {
  return { sample: [], serials: [] };
}

/** Values that a Set calls equal hash alike. `willStore` is false for one that is only looked up. */
export function hashValue(hasher: ValueHasher, value: unknown, willStore: boolean): number {
  if (typeof value === 'string') return mix(SEED, hashSample(value, hasher.sample));
  if (isInt32(value)) return hashInt32(value);
  return hashInt32(hasIdentity(value) ? serialOf(hasher, value, willStore) : hashPrimitive(value));
}

function serialOf({ serials }: ValueHasher, value: unknown, willStore: boolean): number {
  for (let at = 0; ; at++) {
    const map = serials[at] ?? new Map<unknown, number>();
    const known = map.get(value);
    if (known !== undefined) return known;
    if (map.size < MAX_MAP_SIZE) {
      const serial = at * MAX_MAP_SIZE + map.size;
      if (willStore) serials[at] = map.set(value, serial);
      return serial;
    }
  }
}
