import { hashKey } from '../indexes/hash-key.ts';
import { sameValueZero } from '../indexes/same-value-zero.ts';
import { createDeepCompare } from './deep-compare.ts';
import { createDeepHash } from './deep-hash.ts';

/** A comparison that carries a hash under which equal values agree. */
export interface Equality {
  (a: unknown, b: unknown): boolean;
  readonly hash: (value: unknown) => number;
}

export interface DeepEqualityOptions {
  /** Gives what to compare in place of a value. */
  readonly view?: (value: unknown) => unknown;
  /** How to compare and hash primitives, functions and opaque objects. */
  readonly sameLeaf?: (a: unknown, b: unknown) => boolean;
  readonly hashLeaf?: (leaf: unknown) => number;
}

/**
 * Makes a deep comparison. Used directly it remembers nothing between calls, since objects may
 * change. Its `memoized` twin does, so that what many rows share is walked once.
 */
export function deepEquality({
  view = (value) => value,
  sameLeaf = sameValueZero,
  hashLeaf = hashKey,
}: DeepEqualityOptions = {}): Equality {
  const memoized = (): Equality => {
    const hash = createDeepHash(hashLeaf);
    const compare = createDeepCompare(sameLeaf, hash);
    return Object.assign((a: unknown, b: unknown) => a === b || compare(view(a), view(b)), {
      hash: (value: unknown) => hash(view(value)),
    });
  };
  return Object.assign((a: unknown, b: unknown) => memoized()(a, b), {
    hash: (value: unknown) => createDeepHash(hashLeaf)(view(value)),
    memoized,
  });
}
