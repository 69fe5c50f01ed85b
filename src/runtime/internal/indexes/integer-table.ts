/**
 * A set of 32-bit integers, in blocks of 32 neighbours. A slot is two numbers: which block it holds,
 * and a bit for each member. Ids tend to lie close together, so they share slots and the table stays
 * in the processor's cache. It is a bare array, not a class, because a loop that holds it in a local
 * variable runs twice as fast.
 */
import { mix, SEED } from '../values/hash-key.ts';

/** Adds members to a block, and gives those it had before. The table must have a free slot. */
export function addMembers(table: Int32Array, block: number, members: number): number {
  const mask = table.length - 2;
  // One round of mixing leaves clusters among evenly spaced keys, such as days in seconds.
  let slot = mix(0, mix(SEED, block)) & mask;
  let before;
  while ((before = table[slot + 1] ?? 0) && table[slot] !== block) slot = (slot + 2) & mask;
  table[slot] = block;
  table[slot + 1] = before | members;
  return before;
}

/** Any faster growth would, for scattered keys, take more memory than a native Set. */
export function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(table.length * 2);
  for (let slot = 0; slot < table.length; slot += 2) {
    const members = table[slot + 1];
    if (members) addMembers(larger, table[slot] ?? 0, members);
  }
  return larger;
}
