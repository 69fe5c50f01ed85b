import { isObject } from '../../values/kind-of-value.ts';
import { classOf, ownProperty } from './class-of.ts';

/** Is shown each value that was put in a field, before it is taken out again. */
type OnWrite = (object: object, key: PropertyKey, value: unknown) => void;

/** Bounds the neighbours that are saved, and their length, since a row may reach all other rows. */
const MAX_SAVED = 32;

/** Saves the fields of some objects, and perhaps their neighbours'. Gives what puts them back. */
export function saveFields(
  objects: Set<object>,
  withNeighbours: boolean,
): (onWrite: OnWrite) => void {
  const saved = new Map<object, PropertyDescriptorMap>();
  for (const object of objects) {
    saved.set(object, Object.getOwnPropertyDescriptors(object));
    for (const key of Reflect.ownKeys(object)) {
      const value = ownProperty(object, key)?.value;
      if (withNeighbours && objects.size < MAX_SAVED && isWorthSaving(value)) objects.add(value);
    }
  }
  return (onWrite) => {
    for (const [object, properties] of saved) {
      const keys = Reflect.ownKeys(object);
      const keysBefore = Reflect.ownKeys(properties);
      let isChanged = keys.length !== keysBefore.length;
      for (const [index, key] of keys.entries()) {
        const value = ownProperty(object, key)?.value;
        const isWritten = !Object.is(value, properties[key]?.value);
        if (isWritten) onWrite(object, key, value);
        isChanged ||= isWritten || key !== keysBefore[index];
      }
      if (!isChanged) continue;
      // Defining all of them anew also restores their order.
      for (const key of keys) Reflect.deleteProperty(object, key);
      Object.defineProperties(object, properties);
    }
  };
}

function isWorthSaving(value: unknown): value is object {
  if (Array.isArray(value)) return value.length <= MAX_SAVED;
  return isObject(value) && classOf(value).kind === 'Object';
}
