/**
 * Most keys are trees of arrays, Dates and objects that hide nothing. For those, two bare recursions
 * give the results of the slow path, in `walk/`, in a fraction of the time. They give up on anything
 * else, by answering `undefined`.
 */
import { isObject } from '../values/kind-of-value.ts';
import { addChild, emptyHash, shallowHash, type Compare, type Hash } from './hashing.ts';
import { classOf, PLAIN, type Class } from './read/class-of.ts';

type Fields = Readonly<Record<string, unknown>>;

/** Where keys share an object of more values than this, the slow path's cache is worth its cost. */
const LARGE = 256;

/** A budget that no key exhausts. Unlike `Infinity`, it is stored unboxed. */
const AMPLE = 2 ** 29;

/** This rules out cycles. */
const MAX_DEPTH = 32;

/** Values still to be read. It is negative once the walk has given up. */
let budget = 0;

function attempt<Result>(maxValues: number, walk: () => Result): Result | undefined {
  // A getter may start a walk inside a walk.
  const outerBudget = budget;
  budget = maxValues;
  try {
    const result = walk();
    return budget < 0 ? undefined : result;
  } catch {
    // The slow path knows what to make of a getter that throws.
    return undefined;
  } finally {
    budget = outerBudget;
  }
}

/** Adds the large objects that it meets to `seen`, and gives up on one that is there already. */
export function fastHash(value: unknown, hashLeaf: Hash, seen: Set<object>): number | undefined {
  return attempt(AMPLE, () => hashValue(value, hashLeaf, seen, 0));
}

/** `areSimple` says that `fastHash` took both values, which spares the costliest checks. */
export function fastEquals(
  a: unknown,
  b: unknown,
  sameLeaf: Compare,
  areSimple?: boolean,
): boolean | undefined {
  return attempt(areSimple ? AMPLE : LARGE, () => sameValue(a, b, sameLeaf, areSimple));
}

function hashValue(value: unknown, hashLeaf: Hash, seen: Set<object>, depth: number): number {
  return isObject(value) ? hashObject(value, hashLeaf, seen, depth + 1) : hashLeaf(value);
}

function hashObject(object: object, hashLeaf: Hash, seen: Set<object>, depth: number): number {
  const type = classOf(object);
  const budgetBefore = budget;
  let hash = emptyHash(type.id);
  if (depth > MAX_DEPTH || !isSimple(object, type)) {
    giveUp();
  } else if (Array.isArray(object)) {
    for (let index = 0; index < object.length && --budget >= 0; index++) {
      hash = addChild(hash, index, hashValue(object[index], hashLeaf, seen, depth));
    }
  } else if (type.kind === 'Date') {
    hash = addChild(hash, 0, hashLeaf((object as Date).getTime()));
  } else {
    for (const key in object) {
      if (--budget < 0) break;
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      hash = addChild(
        hash,
        labelOf(key),
        hashValue((object as Fields)[key], hashLeaf, seen, depth),
      );
    }
  }
  if (budgetBefore - budget > LARGE && seen.size === seen.add(object).size) giveUp();
  return hash;
}

/** The key last seen at each step of a walk, and its hash. The rows of a list repeat their keys. */
const recentKeys: string[] = [];
const recentLabels: number[] = [];

function labelOf(key: string): number {
  const step = (AMPLE - budget) & 1023;
  if (recentKeys[step] !== key) {
    recentKeys[step] = key;
    recentLabels[step] = shallowHash(key);
  }
  return recentLabels[step] ?? 0;
}

function sameValue(a: unknown, b: unknown, sameLeaf: Compare, areSimple?: boolean): boolean {
  if (--budget < 0) return false;
  if (a === b) return true;
  if (isObject(a) && isObject(b)) return sameObject(a, b, sameLeaf, areSimple);
  // The one object may be the box of the other value.
  return isObject(a) || isObject(b) ? giveUp() : sameLeaf(a, b);
}

function sameObject(a: object, b: object, sameLeaf: Compare, areSimple?: boolean): boolean {
  const type = classOf(a);
  if (type !== classOf(b)) return giveUp();
  if (!areSimple && !(isSimple(a, type) && isSimple(b, type))) return giveUp();
  let count = 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    while (count < a.length && sameValue(a[count], b[count], sameLeaf, areSimple)) count++;
    return count === a.length && count === b.length;
  }
  if (type.kind === 'Date') return sameLeaf((a as Date).getTime(), (b as Date).getTime());
  const keys = Object.keys(b);
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== keys[count++] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!sameValue((a as Fields)[key], (b as Fields)[key], sameLeaf, areSimple)) return false;
  }
  return count === keys.length;
}

/** Whether an object is an array, a Date, or no more than the own fields that `for...in` lists. */
function isSimple(object: object, type: Class): boolean {
  if (Array.isArray(object)) return type.id === 'Array';
  if (type.kind !== 'Object') return type.id === 'Date';
  if (Object.getOwnPropertySymbols(object).length > 0) return false;
  if (type === PLAIN) return true;
  if (type.isTagged || 'toJSON' in object) return false;
  const shown = Object.keys(object).length;
  return shown > 0 && shown === Object.getOwnPropertyNames(object).length;
}

function giveUp(): false {
  budget = -1;
  return false;
}
