/**
 * The one index behind every function. It numbers distinct keys from 0 in the order of arrival, so
 * callers keep what they know of a key in arrays under its number, and need no object for each key.
 *
 * The first few keys are simply compared in turn. After that their numbers go into a hash table,
 * each in the first free slot at or after the one that the low bits of its hash name. So keys that
 * hash alike stand oldest first. A slot is one 32-bit integer, or 0 if it is free:
 *
 *     | the high bits of the key's hash | the key's number plus 1, in the bits of `mask` |
 */
import { hashOf, learnFrom, matches, type Matcher } from './matcher.ts';

export interface KeyIndex {
  readonly matcher: Matcher;
  /** A hint: the most keys that there can be, or 0 if that is not known. */
  readonly expectedItems: number;
  /** By number. */
  readonly keys: unknown[];
  /** Empty while there are few keys. Then its length is a power of two, and half of it stays free. */
  slots: Int32Array;
  /** The length of `slots` minus 1, or 0 while that is empty. */
  mask: number;
  /** How many keys there is room for before the table has to be made, or made anew. */
  capacity: number;
  /** How often keys hashed alike without matching, since the table was made. */
  collisions: number;
}

/** Stands for no key number. */
export const NONE = -1;

export const FREE = 0;

/** Holds the place of a number that has no key, and so matches nothing. */
export const BLANK = Symbol();

/** Up to this many keys, comparing with each costs less than making a table. */
const MAX_SCANNED_KEYS = 12;

/** A long list may hold few keys, so its length alone earns room for at most this many. */
const MAX_FIRST_CAPACITY = 1024;

const GROWTH = 8;

/** A better hash means hashing every key again, which is worth one collision for this many keys. */
const KEYS_PER_COLLISION = 16;

const NO_SLOTS = new Int32Array(0);

export function createIndex(matcher: Matcher, expectedItems: number): KeyIndex {
  return {
    matcher,
    expectedItems,
    keys: [],
    slots: NO_SLOTS,
    mask: 0,
    capacity: MAX_SCANNED_KEYS,
    collisions: 0,
  };
}

/** Gives the number of the oldest key to match. If there is none, stores this one under the next. */
export function addKey(index: KeyIndex, key: unknown): number {
  if (index.mask !== 0) return search(index, key, NONE, true);
  const found = scan(index, key, NONE);
  return found === NONE ? append(index, key) : found;
}

/**
 * Gives the number of the oldest key to match, or `NONE`, and stores nothing. A tolerant `equals`
 * can match several: pass one match as `after` to get the next.
 */
export function findKey(index: KeyIndex, key: unknown, after = NONE): number {
  return index.mask === 0 ? scan(index, key, after) : search(index, key, after, false);
}

/** Gives the next number to an item that has no key. */
export function addBlank(index: KeyIndex): number {
  return append(index, BLANK);
}

function scan({ keys, matcher }: KeyIndex, key: unknown, after: number): number {
  for (let number = after + 1; number < keys.length; number++) {
    const kept = keys[number];
    if (kept !== BLANK && matches(matcher, key, kept)) return number;
  }
  return NONE;
}

function search(index: KeyIndex, key: unknown, after: number, willStore: boolean): number {
  const { keys, slots, mask, matcher } = index;
  const hash = hashOf(matcher, key, willStore);
  let slot = hash & mask;
  for (; slots[slot] !== FREE; slot = (slot + 1) & mask) {
    const content = slots[slot] ?? FREE;
    const number = (content & mask) - 1;
    if ((content & ~mask) !== (hash & ~mask) || number <= after) continue;
    if (matches(matcher, key, keys[number])) return number;

    index.collisions++;
    if (
      index.collisions * KEYS_PER_COLLISION > keys.length &&
      learnFrom(matcher, key, keys[number])
    ) {
      rebuild(index);
      return search(index, key, after, willStore);
    }
  }
  if (!willStore) return NONE;
  slots[slot] = (hash & ~mask) | (keys.length + 1);
  return append(index, key);
}

function append(index: KeyIndex, key: unknown): number {
  const number = index.keys.length;
  index.keys[number] = key;
  if (number === index.capacity) rebuild(index);
  return number;
}

/** Hashes every key into an empty table that has room for more. */
export function rebuild(index: KeyIndex): void {
  const { keys, matcher } = index;
  const capacity = capacityFor(keys.length, index.expectedItems);
  const slots = capacity === index.capacity ? index.slots.fill(FREE) : new Int32Array(capacity * 2);
  const mask = slots.length - 1;
  keys.forEach((key, number) => {
    if (key === BLANK) return;
    const hash = hashOf(matcher, key, true);
    let slot = hash & mask;
    while (slots[slot] !== FREE) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~mask) | (number + 1);
  });
  index.slots = slots;
  index.mask = mask;
  index.capacity = capacity;
  index.collisions = 0;
}

/** Gives a power of two: several times the count, but no more than the input can need. */
function capacityFor(count: number, expectedItems: number): number {
  const needed = Math.max(count, MAX_SCANNED_KEYS);
  const grown = (needed - 1) * GROWTH;
  const wanted =
    expectedItems >= needed ? Math.min(expectedItems, Math.max(grown, MAX_FIRST_CAPACITY)) : grown;
  return 1 << (32 - Math.clz32(wanted - 1));
}
