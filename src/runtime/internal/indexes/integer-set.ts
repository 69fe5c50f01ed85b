import { mix, SEED } from './hash-key.ts';

/**
 * A set of 32-bit integers other than 0, which marks a free slot. Keys lie in one flat array with
 * no links to follow, which is what makes it faster and smaller than a native Set.
 */
export class IntegerSet {
  #slots: Int32Array;
  #size = 0;

  constructor(expectedSize: number) {
    this.#slots = new Int32Array(expectedSize > 512 ? 4096 : 256);
  }

  /** Returns whether the key was new. */
  add(key: number): boolean {
    const slots = this.#slots;
    if (!insert(slots, key)) return false;
    if (++this.#size * 2 > slots.length) {
      const larger = (this.#slots = new Int32Array(slots.length * 4));
      for (const kept of slots) if (kept) insert(larger, kept);
    }
    return true;
  }
}

function insert(slots: Int32Array, key: number): boolean {
  const mask = slots.length - 1;
  for (let slot = mix(0, mix(SEED, key)) & mask; ; slot = (slot + 1) & mask) {
    const occupant = slots[slot];
    if (occupant === key) return false;
    if (occupant === 0) {
      slots[slot] = key;
      return true;
    }
  }
}
