/**
 * Most keys are small trees of arrays and plain objects, as JSON gives. For those, two bare
 * recursions do the work of the general hash and comparison at less than half the cost.
 */
import { hashKey, mix } from '../values/hash-key.ts';
import { isObject } from '../values/kind-of-value.ts';
import { addChild } from './child-hash.ts';
import { MEMORABLE_STEPS } from './effort.ts';

type Fields = Readonly<Record<string, unknown>>;

/** Makes a hash that agrees with the general one, or gives `undefined` for all but plain data. */
export function createPlainHash(
  hashLeaf: (leaf: unknown) => number,
): (value: unknown) => number | undefined {
  let budget: number;

  function hash(value: unknown): number {
    if (--budget < 0) return 0;
    if (!isObject(value)) return hashLeaf(value);
    const prototype: unknown = Object.getPrototypeOf(value);
    let sum = 0;
    let count = 0;
    if (Array.isArray(value)) {
      if (prototype !== Array.prototype) budget = -1;
      for (; count < value.length && budget >= 0; count++) {
        sum = addChild(sum, mix(1, count), hash(value[count]));
      }
    } else {
      if (prototype !== Object.prototype || Object.getOwnPropertySymbols(value)[0]) budget = -1;
      for (const key in value) {
        sum = addChild(sum, hashKey(key), hash((value as Fields)[key])); // It has that key.
        count++;
      }
    }
    return mix(sum, count);
  }

  return (value) => {
    // Anything larger is worth a note. This also bounds the recursion, and so rules out cycles.
    budget = MEMORABLE_STEPS;
    const result = hash(value);
    return budget < 0 ? undefined : result;
  };
}

/** Proves two pieces of plain data equal if their keys are in one order. False proves nothing. */
export function samePlainData(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  let count = 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    while (count < a.length && samePlainData(a[count], b[count])) count++;
    return count === a.length && count === b.length;
  }
  const keys = Object.keys(b);
  for (const key in a) {
    // Both have that key.
    if (key !== keys[count++] || !samePlainData((a as Fields)[key], (b as Fields)[key]))
      return false;
  }
  return count === keys.length && Array.isArray(a) === Array.isArray(b);
}
