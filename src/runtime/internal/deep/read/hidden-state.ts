import { isObject } from '../../values/kind-of-value.ts';
import { sameValueZero } from '../../values/same-value-zero.ts';
import { comparePlainData } from '../plain-data.ts';
import { classOf } from './class-of.ts';
import { rehearse, type Serializable } from './rehearse.ts';
import { saveFields } from './restore.ts';

/**
 * Gives what `toJSON` shows of an object beyond its fields, or `undefined` if that is nothing.
 * Throws if there may be such state, but it cannot be read.
 *
 * `toJSON` is the only window on `#private` fields, but it is the user's code: it may delete a
 * password from `this`, or answer `'[redacted]'` for every instance. A rehearsal shows both.
 */
export function hiddenStateOf(object: Serializable): unknown {
  const rehearsal = rehearse(object);
  if (rehearsal.wrote) {
    // Every engine and every compiler uses this word when an object lacks a private field.
    if (/private/i.test(rehearsal.failure ?? '')) throw new TypeError();
    return undefined;
  }
  const json = rehearsal.failure ? callAndRestore(object) : object.toJSON();
  if (comparePlainData(json, rehearsal.json, sameValueZero)) return undefined;
  // Asking a copy of the same class for its JSON in turn would never end.
  return isObject(json) && classOf(json) === classOf(object) ? { ...json } : json;
}

/** A rehearsal that failed has not shown what the rest of `toJSON` does to the fields. */
function callAndRestore(object: Serializable): unknown {
  const restoreFields = saveFields(object);
  try {
    return object.toJSON();
  } finally {
    restoreFields();
  }
}

export type ReadHiddenState = (object: Serializable) => unknown;

/** Makes a `hiddenStateOf` that asks each object once. State that cannot be read equals nothing. */
export function cachedHiddenState(): ReadHiddenState {
  const states = new Map<object, unknown>();
  return (object) => {
    try {
      if (!states.has(object)) states.set(object, hiddenStateOf(object));
    } catch {
      states.set(object, Symbol());
    }
    return states.get(object);
  };
}
