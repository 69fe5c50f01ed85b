/**
 * Most keys are small trees of arrays, plain objects and Dates. For those, two bare recursions do
 * the work of the general walks in a fraction of the time. They give up on anything else.
 */
import { hashKey, SEED } from '../values/hash-key.ts';
import { isObject } from '../values/kind-of-value.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { childHash } from './child-hash.ts';

type Fields = Readonly<Record<string, unknown>>;

interface Walk {
  /** Values still to be read. It is negative once the walk has given up. */
  budget: number;
}

interface HashWalk extends Walk {
  readonly hashLeaf: (leaf: unknown) => number;
}

/** Anything larger may be shared between keys and worth a note. This also rules out cycles. */
const MAX_VALUES = 256;

/** The key last seen at each step of a walk, and its hash. The rows of a list repeat their keys. */
const recentKeys: string[] = [];
const recentLabels: number[] = [];

/** Gives the same number as the general hash, or `undefined` if the value is not plain data. */
export function hashPlainData(value: unknown, hashLeaf: HashWalk['hashLeaf']): number | undefined {
  const walk = { budget: MAX_VALUES, hashLeaf };
  try {
    const hash = hashValue(value, walk);
    return walk.budget < 0 ? undefined : hash;
  } catch {
    // The general walk knows what to make of a getter that throws.
    return undefined;
  }
}

function hashValue(value: unknown, walk: HashWalk): number {
  return isObject(value) ? hashObject(value, walk) : walk.hashLeaf(value);
}

function hashObject(object: object, walk: HashWalk): number {
  const prototype: unknown = Object.getPrototypeOf(object);
  let hash = SEED;
  if (Array.isArray(object)) {
    if (prototype !== Array.prototype) walk.budget = -1;
    for (let index = 0; index < object.length && --walk.budget >= 0; index++) {
      hash = (hash + childHash(index, hashValue(object[index], walk))) | 0;
    }
  } else if (prototype === Object.prototype && !hasSymbols(object)) {
    for (const key in object) {
      if (--walk.budget < 0) break;
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const label = labelOf(key, walk.budget);
      hash = (hash + childHash(label, hashValue((object as Fields)[key], walk))) | 0;
    }
  } else if (prototype === Date.prototype) {
    hash = (hash + childHash(0, walk.hashLeaf((object as Date).getTime()))) | 0;
  } else {
    walk.budget = -1;
  }
  return hash;
}

function labelOf(key: string, step: number): number {
  if (recentKeys[step] !== key) {
    recentKeys[step] = key;
    recentLabels[step] = hashKey(key);
  }
  return recentLabels[step] ?? 0;
}

/**
 * Proves two values equal if they are plain data. False proves
 * nothing. `isHashed` says that `hashPlainData` took both, which spares the costliest check.
 */
export function samePlainData(a: unknown, b: unknown, isHashed = false): boolean {
  try {
    return sameValue(a, b, { budget: MAX_VALUES }, isHashed);
  } catch {
    return false;
  }
}

function sameValue(a: unknown, b: unknown, walk: Walk, isHashed: boolean): boolean {
  if (--walk.budget < 0) return false;
  if (a === b || !isObject(a) || !isObject(b)) return sameValueZero(a, b);
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  let count = 0;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (prototype !== Array.prototype || !Array.isArray(a) || !Array.isArray(b)) return false;
    while (count < a.length && sameValue(a[count], b[count], walk, isHashed)) count++;
    return count === a.length && count === b.length;
  }
  if (prototype === Date.prototype) return (a as Date).getTime() === (b as Date).getTime();
  if (prototype !== Object.prototype) return false;
  if (!isHashed && (hasSymbols(a) || hasSymbols(b))) return false;
  const keys = Object.keys(b);
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== keys[count++] && !keys.includes(key)) return false;
    if (!sameValue((a as Fields)[key], (b as Fields)[key], walk, isHashed)) return false;
  }
  return count === keys.length;
}

function hasSymbols(object: object): boolean {
  return Object.getOwnPropertySymbols(object).length > 0;
}
