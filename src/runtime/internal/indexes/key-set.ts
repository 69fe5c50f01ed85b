import { isInt32 } from '../kind-of-value.ts';
import { IntegerSet } from './integer-set.ts';
import { KeyIndex } from './key-index.ts';
import { hashesWellNatively, MAX_NATIVE_SIZE } from './native-limits.ts';

/** Remembers single keys by SameValueZero, each in the table that is fastest for its kind. */
export class KeySet {
  readonly #expectedSize: number;
  readonly #native = new Set<unknown>();
  #integers: IntegerSet | undefined;
  #others: KeyIndex<true> | undefined;

  constructor(expectedSize: number) {
    this.#expectedSize = expectedSize;
  }

  /** Returns whether the key was new. */
  add(key: unknown): boolean {
    if (isInt32(key) && key !== 0) {
      return (this.#integers ??= new IntegerSet(this.#expectedSize)).add(key);
    }
    if (hashesWellNatively(key)) {
      const { size } = this.#native;
      if (size < MAX_NATIVE_SIZE) return this.#native.add(key).size > size;
      if (this.#native.has(key)) return false;
    }
    const entry = (this.#others ??= new KeyIndex({ composite: false })).enter(key);
    return !entry.value && (entry.value = true);
  }
}
