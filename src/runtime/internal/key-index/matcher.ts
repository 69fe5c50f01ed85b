/**
 * Says when two keys are the same. A key is one value, which compares as in a Set, or else it is
 * compound: an array, as `keys/key-reader.ts` builds it. Its leading parts, one for each hasher, are
 * hashed and compare as in a Set. Any that follow are given to `equals`.
 */
import { badArgument } from '../arguments/bad-argument.ts';
import type { Equals } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { mix } from '../values/hash-key.ts';
import { isObject } from '../values/kind-of-value.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { widenSample } from './string-sample.ts';
import { createHasher, hashValue, type ValueHasher } from './value-hasher.ts';

export interface Matcher {
  /** The public function's name, for error messages. */
  readonly caller: string;
  readonly isCompound: boolean;
  /** One for each entry of `by`, or just one where that is not an array. */
  readonly hashers: readonly [ValueHasher, ...ValueHasher[]];
  readonly equals: Equals | undefined;
}

/** A compound key. The casts to it below rest on `isCompound`. */
type Parts = readonly unknown[];

export function createMatcher({ caller, by }: Plan, equals: Equals | undefined): Matcher {
  const hasParts = Array.isArray(by);
  const hashers: [ValueHasher, ...ValueHasher[]] = [createHasher()];
  while (hasParts && hashers.length < by.length) hashers.push(createHasher());
  return { caller, isCompound: hasParts || equals !== undefined, hashers, equals };
}

/** Keys that match hash alike. `willStore` is false for a key that is only looked up. */
export function hashOf({ isCompound, hashers }: Matcher, key: unknown, willStore: boolean): number {
  if (!isCompound) return hashValue(hashers[0], key, willStore);
  let hash = 0;
  for (let part = 0; part < hashers.length; part++) {
    hash = mix(hash, hashValue(hashers[part] ?? hashers[0], (key as Parts)[part], willStore));
  }
  return hash;
}

export function matches(matcher: Matcher, candidate: unknown, kept: unknown): boolean {
  return matcher.isCompound
    ? partsMatch(matcher, candidate as Parts, kept as Parts)
    : sameValueZero(candidate, kept);
}

function partsMatch({ caller, hashers, equals }: Matcher, candidate: Parts, kept: Parts): boolean {
  for (let part = 0; part < candidate.length; part++) {
    const isHashed = part < hashers.length || !equals;
    const verdict = isHashed
      ? sameValueZero(candidate[part], kept[part])
      : equals(candidate[part], kept[part]);
    if (!verdict) return false;
    // A promise is truthy, so an async `equals` would delete every row but one.
    if (isObject(verdict) && 'then' in verdict) {
      throw badArgument(caller, 'the result of equals', 'a boolean', verdict);
    }
  }
  return true;
}

/**
 * Is shown two keys that hashed alike but did not match. Tells whether it changed the hash to tell
 * them apart, in which case every stored key has to be hashed again.
 */
export function learnFrom({ isCompound, hashers }: Matcher, a: unknown, b: unknown): boolean {
  if (!isCompound) return widenSample(hashers[0].sample, a, b);
  return hashers.some(({ sample }, part) =>
    widenSample(sample, (a as Parts)[part], (b as Parts)[part]),
  );
}
