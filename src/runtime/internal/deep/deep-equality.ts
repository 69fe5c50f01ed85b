import { hashKey } from '../values/hash-key.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { createDeepCompare } from './deep-compare.ts';
import { createDeepHash } from './deep-hash.ts';
import { createPlainHash, samePlainData } from './plain-data.ts';

/** A comparison that carries a hash under which equal values agree. */
export interface Equality {
  (a: unknown, b: unknown): boolean;
  readonly hash: (value: unknown) => number;
}

/**
 * Used directly, an equality remembers nothing between calls, since objects may change. Its
 * `memoized` twin does, so that what many rows share is walked once.
 */
export interface MemoizableEquality extends Equality {
  readonly memoized: () => Equality;
}

export function memoizable(memoized: () => Equality): MemoizableEquality {
  const equals = (a: unknown, b: unknown): boolean => memoized()(a, b);
  equals.hash = (value: unknown): number => memoized().hash(value);
  equals.memoized = memoized;
  return equals;
}

/** Makes a deep comparison, given how to compare and hash primitives and opaque objects. */
export function deepEquality(sameLeaf = sameValueZero, hashLeaf = hashKey): MemoizableEquality {
  return memoizable(() => {
    const hash = createDeepHash(hashLeaf);
    const compare = createDeepCompare(sameLeaf, hash);
    const plainHash = createPlainHash(hashLeaf);
    /** Whether keys have been hashed, and all were plain data. Only hashed keys are compared. */
    let allPlain: boolean | undefined;
    const equals = (a: unknown, b: unknown): boolean =>
      a === b || (!!allPlain && samePlainData(a, b)) || compare(a, b);
    equals.hash = (value: unknown): number => {
      // Plain data is read with `for...in`, which would also list keys added to all objects.
      allPlain ??= !Object.keys(Object.prototype).length;
      const quick = allPlain ? plainHash(value) : undefined;
      allPlain = quick !== undefined;
      return quick ?? hash(value);
    };
    return equals;
  });
}
