/**
 * Most keys are small trees of arrays, Dates and objects that hide nothing. For those, two bare
 * recursions do the work of the general walks in a fraction of the time. They give up on anything
 * else, by answering `undefined`.
 */
import { hashKey, SEED } from '../values/hash-key.ts';
import { isObject } from '../values/kind-of-value.ts';
import { addChild, emptyHash } from './object-hash.ts';
import { classOf } from './read/class-of.ts';

type Fields = Readonly<Record<string, unknown>>;

export type Compare = (a: unknown, b: unknown) => boolean;
export type Hash = (value: unknown) => number;

interface Walk {
  /** Values still to be read. It is negative once the walk has given up. */
  budget: number;
}

interface HashWalk extends Walk {
  readonly hashLeaf: Hash;
}

interface CompareWalk extends Walk {
  readonly sameLeaf: Compare;
  /** Whether `hashPlainData` took both values, which spares the costliest checks. */
  readonly isHashed: boolean;
}

/** Anything larger may be shared between keys and worth a note. This also rules out cycles. */
const MAX_VALUES = 256;

/** The key last seen at each step of a walk, and its hash. The rows of a list repeat their keys. */
const recentKeys: string[] = [];
const recentLabels: number[] = [];

/** Gives the same number as the general hash. */
export function hashPlainData(value: unknown, hashLeaf: Hash): number | undefined {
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
    if (prototype !== Array.prototype) giveUp(walk);
    for (let index = 0; index < object.length && --walk.budget >= 0; index++) {
      hash = addChild(hash, index, hashValue(object[index], walk));
    }
  } else if (prototype === Date.prototype) {
    hash = addChild(hash, 0, walk.hashLeaf((object as Date).getTime()));
  } else if (hidesNothing(object, prototype)) {
    if (prototype !== Object.prototype) hash = emptyHash(classOf(object).id);
    for (const key in object) {
      if (--walk.budget < 0) break;
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const label = labelOf(key, walk.budget);
      hash = addChild(hash, label, hashValue((object as Fields)[key], walk));
    }
  } else {
    giveUp(walk);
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

/** Gives the same verdict as the general comparison. */
export function comparePlainData(
  a: unknown,
  b: unknown,
  sameLeaf: Compare,
  isHashed = false,
): boolean | undefined {
  const walk = { budget: MAX_VALUES, sameLeaf, isHashed };
  try {
    const isEqual = sameValue(a, b, walk);
    return walk.budget < 0 ? undefined : isEqual;
  } catch {
    return undefined;
  }
}

function sameValue(a: unknown, b: unknown, walk: CompareWalk): boolean {
  if (--walk.budget < 0) return false;
  if (a === b) return true;
  if (isObject(a) && isObject(b)) return sameObject(a, b, walk);
  // The one object may be the box of the other value.
  return isObject(a) || isObject(b) ? giveUp(walk) : walk.sameLeaf(a, b);
}

function sameObject(a: object, b: object, walk: CompareWalk): boolean {
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return giveUp(walk);
  let count = 0;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (prototype !== Array.prototype || !Array.isArray(a) || !Array.isArray(b))
      return giveUp(walk);
    while (count < a.length && sameValue(a[count], b[count], walk)) count++;
    return count === a.length && count === b.length;
  }
  if (prototype === Date.prototype) {
    return walk.sameLeaf((a as Date).getTime(), (b as Date).getTime());
  }
  if (!walk.isHashed && !(hidesNothing(a, prototype) && hidesNothing(b, prototype))) {
    return giveUp(walk);
  }
  const keys = Object.keys(b);
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== keys[count++] && !keys.includes(key)) return false;
    if (!sameValue((a as Fields)[key], (b as Fields)[key], walk)) return false;
  }
  return count === keys.length;
}

/** Whether all there is to an object is its class and the own fields that `for...in` lists. */
function hidesNothing(object: object, prototype: unknown): boolean {
  if (Object.getOwnPropertySymbols(object).length > 0) return false;
  if (prototype === Object.prototype) return true;
  const { kind, isTagged } = classOf(object);
  if (kind !== 'Object' || isTagged || 'toJSON' in object) return false;
  const shown = Object.keys(object).length;
  return shown > 0 && shown === Object.getOwnPropertyNames(object).length;
}

function giveUp(walk: Walk): false {
  walk.budget = -1;
  return false;
}
