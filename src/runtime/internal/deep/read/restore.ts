import { isObject } from '../../values/kind-of-value.ts';
import { classOf, ownProperty } from './class-of.ts';

/** Bounds the objects that are saved, and their length, since a row may reach all other rows. */
const MAX_SAVED = 32;

/** Saves the fields of an object and of those nearest to it. Gives a function that puts them back. */
export function saveFields(root: object): () => void {
  const nearest = new Set([root]);
  const restorers: (() => void)[] = [];
  for (const object of nearest) {
    const keys = Reflect.ownKeys(object);
    const properties = Object.getOwnPropertyDescriptors(object);
    const values = storedValues(object, keys);
    for (const value of values) {
      if (nearest.size < MAX_SAVED && isWorthSaving(value)) nearest.add(value);
    }
    restorers.push(() => {
      const keysNow = Reflect.ownKeys(object);
      if (sameItems(keys, keysNow) && sameItems(values, storedValues(object, keys))) return;
      // Defining all of them anew also restores their order.
      for (const key of keysNow) Reflect.deleteProperty(object, key);
      Object.defineProperties(object, properties);
    });
  }
  return () => {
    for (const restore of restorers) restore();
  };
}

function isWorthSaving(value: unknown): value is object {
  if (Array.isArray(value)) return value.length <= MAX_SAVED;
  return isObject(value) && classOf(value).kind === 'Object';
}

function storedValues(object: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key) => ownProperty(object, key)?.value);
}

function sameItems(before: readonly unknown[], after: readonly unknown[]): boolean {
  return before.length === after.length && before.every((item, at) => Object.is(item, after[at]));
}
