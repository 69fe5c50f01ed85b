import { sameValueZero } from '../values/same-value-zero.ts';
import { fastEquals, fastHash } from './fast-path.ts';
import { shallowHash, type Compare, type Hash } from './hashing.ts';
import { cachedHiddenState, type ReadHiddenState } from './read/hidden-state.ts';
import { Comparer } from './walk/compare.ts';
import { Hasher } from './walk/hash.ts';
import { oneCallHasher } from './walk/one-call-hash.ts';

/** A comparison that carries a hash under which equal values agree. */
export interface Equality {
  (a: unknown, b: unknown): boolean;
  readonly hash: Hash;
}

/**
 * Used directly, an equality remembers nothing between calls, since objects may change. Its
 * `memoized` twin does, so that what many rows share is walked once. By default its hashes can be
 * compared only with each other. With `'lasting'` they equal those of `equals.hash`.
 */
export interface MemoizableEquality extends Equality {
  readonly memoized: (hashes?: 'lasting') => Equality;
}

export function memoizable(memoized: MemoizableEquality['memoized']): MemoizableEquality {
  const equals = (a: unknown, b: unknown): boolean => memoized()(a, b);
  equals.hash = (value: unknown): number => memoized('lasting').hash(value);
  equals.memoized = memoized;
  return equals;
}

/** Makes a deep comparison, given how to compare and hash primitives and opaque objects. */
export function deepEquality(
  sameLeaf: Compare = sameValueZero,
  hashLeaf = shallowHash,
): MemoizableEquality {
  return memoizable((hashes) => {
    // These are made when first needed, as a direct call on plain data needs none.
    let comparer: Comparer | undefined;
    let hasher: { hash: Hash } | undefined;
    let readHiddenState: ReadHiddenState | undefined;
    let largeObjects: Set<object> | undefined;
    /**
     * Whether the fast path has hashed every key. It is `undefined` until a key is hashed or a fast
     * comparison gives up, and `false` is final.
     */
    let areSimple: boolean | undefined;

    const equals = (a: unknown, b: unknown): boolean => {
      const verdict = areSimple === false ? undefined : fastEquals(a, b, sameLeaf, areSimple);
      if (verdict !== undefined) return verdict;
      areSimple ??= false;
      readHiddenState ??= cachedHiddenState();
      comparer ??= new Comparer(sameLeaf, new Hasher(hashLeaf), readHiddenState);
      return comparer.equals(a, b);
    };
    equals.hash = (key: unknown): number => {
      largeObjects ??= new Set();
      const hash = areSimple === false ? undefined : fastHash(key, hashLeaf, largeObjects);
      areSimple = hash !== undefined;
      if (hash !== undefined) return hash;
      readHiddenState ??= cachedHiddenState();
      hasher ??= hashes ? new Hasher(hashLeaf) : oneCallHasher(hashLeaf, readHiddenState);
      return hasher.hash(key);
    };
    return equals;
  });
}
