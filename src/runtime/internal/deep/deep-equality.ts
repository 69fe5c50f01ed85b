import { hashKey } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { comparePlainData, hashPlainData, type Hash } from './plain-data.ts';
import { createBreakTie, type BreakTie } from './read/hidden-state.ts';
import { Comparer } from './walk/compare.ts';
import { Hasher } from './walk/hash.ts';
import { createKeyHash } from './walk/key-hash.ts';

/** A comparison that carries a hash under which equal values agree. */
export interface Equality {
  (a: unknown, b: unknown): boolean;
  readonly hash: (value: unknown) => number;
}

/**
 * Used directly, an equality remembers nothing between calls, since objects may change. Its
 * `memoized` twin does, so that what many rows share is walked once. The twin's hashes hold among
 * themselves only, unless it is asked for `'lasting'` ones: those are the equality's own.
 */
export interface MemoizableEquality extends Equality {
  readonly memoized: (hashes?: 'call' | 'lasting') => Equality;
}

export function memoizable(memoized: MemoizableEquality['memoized']): MemoizableEquality {
  const equals = (a: unknown, b: unknown): boolean => memoized()(a, b);
  equals.hash = (value: unknown): number => memoized('lasting').hash(value);
  equals.memoized = memoized;
  return equals;
}

/** Makes a deep comparison, given how to compare and hash primitives and opaque objects. */
export function deepEquality(sameLeaf = sameValueZero, hashLeaf = hashKey): MemoizableEquality {
  return memoizable((hashes) => {
    // These are made when first needed, which for a list of plain rows is never.
    let breakTie: BreakTie | undefined;
    let hasher: Hasher | undefined;
    let comparer: Comparer | undefined;
    let keyHash: Hash | undefined;
    /** Whether all keys so far were small, plain data. Only hashed keys are compared. */
    let allPlain: boolean | undefined;

    const equals = (a: unknown, b: unknown): boolean => {
      const quick = allPlain === false ? undefined : comparePlainData(a, b, sameLeaf, allPlain);
      if (quick !== undefined) return quick;
      allPlain ??= false;
      breakTie ??= createBreakTie();
      hasher ??= new Hasher(hashLeaf);
      comparer ??= new Comparer(sameLeaf, hasher, breakTie);
      return comparer.equals(a, b);
    };
    equals.hash = (key: unknown): number => {
      const quick = allPlain === false ? undefined : hashPlainData(key, hashLeaf);
      allPlain = quick !== undefined;
      if (quick !== undefined) return quick;
      if (hashes === 'lasting') {
        hasher ??= new Hasher(hashLeaf);
        return hasher.hash(key);
      }
      breakTie ??= createBreakTie();
      keyHash ??= createKeyHash(hashLeaf, breakTie);
      return keyHash(key);
    };
    return equals;
  });
}
