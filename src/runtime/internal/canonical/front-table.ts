/**
 * On a long list, a table in front of the Set settles most integers and long strings more cheaply.
 * Each key has one slot. A key whose slot holds another goes on to the Set, so a list that defeats
 * the table costs only a constant more.
 */
import { seeded } from './native-key.ts';

/** On shorter lists, building a table costs more than it saves. */
export const MIN_ITEMS = 200;

/** How many keys go to the Set before a table is built. They show where strings differ. */
export const KEYS_BEFORE_TABLE = 16;

const MIN_SLOTS = 2048;
const SAMPLE_LENGTH = 5;

/** The slots for each kind of key that the list has, and where its strings are sampled. */
export type FrontTable = readonly [
  integers: Int32Array | undefined,
  strings: (string | undefined)[] | undefined,
  offset: number | undefined,
];

/** 0 marks a free slot, so it cannot have one. */
export function isSlotInteger(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key && key !== 0;
}

/** The engine hashes shorter strings about as fast as they can be sampled. */
export function isSlotString(key: unknown): key is string {
  return typeof key === 'string' && key.length > 20;
}

/** Hashes a few characters of a string. A negative offset counts from its end. */
export function sample(key: string, offset = 0): number {
  const start = offset < 0 ? key.length + offset : offset;
  let hash = 0;
  for (let at = 0; at < SAMPLE_LENGTH; at++) hash = (hash * 37 + key.charCodeAt(start + at)) | 0;
  return hash;
}

/** A power of two. It follows the keys so far, so that a list of mostly repeats takes little memory. */
export function slotCountFor(keyCount: number, itemCount: number): number {
  const wanted = Math.min(Math.max(keyCount * 16, MIN_SLOTS), itemCount * 2);
  return 1 << Math.ceil(Math.log2(wanted));
}

/**
 * Builds a table for the keys of a Set and of a smaller table. Those of the table come last, so that
 * each takes a slot again. Any key that is left without one is in the Set.
 */
export function buildFrontTable(
  slotCount: number,
  seen: ReadonlySet<unknown>,
  [oldIntegers, oldStrings, oldOffset]: FrontTable,
): FrontTable {
  // Seeding a key twice gives it back.
  const keys = [...seen].map(seeded);
  const offset = oldOffset ?? offsetFor(keys.filter(isSlotString));
  let integers: Int32Array | undefined;
  let strings: string[] | undefined;
  const claimSlot = (key: unknown): void => {
    if (isSlotInteger(key)) {
      integers ??= new Int32Array(slotCount);
      integers[key & (slotCount - 1)] = key;
    } else if (offset !== undefined && isSlotString(key)) {
      strings ??= new Array<string>(slotCount);
      strings[sample(key, offset) & (slotCount - 1)] = key;
    }
  };
  keys.forEach(claimSlot);
  oldIntegers?.forEach(claimSlot);
  oldStrings?.forEach(claimSlot);
  return [integers, strings, offset];
}

/** Finds where a sample tells the first keys apart: at the end, or where they begin to differ. */
function offsetFor(keys: readonly string[]): number | undefined {
  const [first = ''] = keys;
  let shared = 0;
  while (first[shared] && keys.every((key) => key[shared] === first[shared])) shared++;
  return [-SAMPLE_LENGTH, shared].find(
    (offset) => new Set(keys.map((key) => sample(key, offset))).size === KEYS_BEFORE_TABLE,
  );
}
