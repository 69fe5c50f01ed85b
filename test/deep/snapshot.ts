import { types } from 'node:util';

/** Everything that an object stores, read without running any of its code. */
function storedIn(object) {
  const stored = Reflect.ownKeys(object).flatMap((key) => {
    const { value, get, enumerable, writable } = Reflect.getOwnPropertyDescriptor(object, key);
    return [key, value, get, enumerable, writable];
  });
  if (types.isDate(object)) stored.push(Date.prototype.getTime.call(object));
  if (types.isMap(object)) stored.push(...[...Map.prototype.entries.call(object)].flat());
  if (types.isSet(object)) stored.push(...Set.prototype.values.call(object));
  return stored;
}

/** Records all that a value reaches, and gives a function that tells whether it is still so. */
export function snapshot(root) {
  const records = new Map([[root, storedIn(root)]]);
  for (const stored of records.values()) {
    for (const value of stored) {
      const isNew = typeof value === 'object' && value !== null && !records.has(value);
      if (isNew) records.set(value, storedIn(value));
    }
  }
  return () =>
    [...records].every(([object, before]) => {
      const now = storedIn(object);
      return now.length === before.length && now.every((part, at) => Object.is(part, before[at]));
    });
}
