import { hashKey } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { comparePlainData, hashPlainData, type Hash } from './plain-data.ts';
import { cachedHiddenState, type ReadHiddenState } from './read/hidden-state.ts';
import { Comparer } from './walk/compare.ts';
import { Hasher } from './walk/hash.ts';
import { createOneCallHash } from './walk/one-call-hash.ts';

/** A comparison that carries a hash under which equal values agree. */
export interface Equality {
  (a: unknown, b: unknown): boolean;
  readonly hash: (value: unknown) => number;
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
export function deepEquality(sameLeaf = sameValueZero, hashLeaf = hashKey): MemoizableEquality {
  return memoizable((hashes) => {
    // These are made when first needed, which for a list of plain rows is never.
    let readHiddenState: ReadHiddenState | undefined;
    let hasher: Hasher | undefined;
    let comparer: Comparer | undefined;
    let oneCallHash: Hash | undefined;
    /**
     * `true` while every hashed key was small, plain data, which spares comparisons a check for
     * hidden state. `undefined` until a key is hashed or a quick comparison gives up. `false` is final.
     */
    let allPlain: boolean | undefined;

    const equals = (a: unknown, b: unknown): boolean => {
      const quick = allPlain === false ? undefined : comparePlainData(a, b, sameLeaf, allPlain);
      if (quick !== undefined) return quick;
      allPlain ??= false;
      readHiddenState ??= cachedHiddenState();
      hasher ??= new Hasher(hashLeaf);
      comparer ??= new Comparer(sameLeaf, hasher, readHiddenState);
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
      readHiddenState ??= cachedHiddenState();
      oneCallHash ??= createOneCallHash(hashLeaf, readHiddenState);
      return oneCallHash(key);
    };
    return equals;
  });
}
