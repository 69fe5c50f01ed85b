import { isNullish, isObject } from '../../values/kind-of-value.ts';
import { sameValueZero } from '../../values/same-value-zero.ts';
import { fastEquals } from '../fast-path.ts';
import { classOf, PLAIN } from './class-of.ts';
import { dryRunToJson, FAILED, type Serializable, type Writes } from './dry-run.ts';
import { saveFields } from './restore.ts';

/**
 * Gives what `toJSON` shows of an object beyond its fields, or `undefined` if that is nothing.
 * Throws if there may be such state, but it cannot be read.
 *
 * `toJSON` is the only window on private state, but it is the user's code: it may delete a password
 * from `this`, or answer `'[redacted]'` for every instance. A dry run, which has no private state,
 * shows what the real call will write and so must be undone, and what it would answer anyway.
 */
export function hiddenStateOf(object: Serializable): unknown {
  const writes: Writes = new Map();
  const expected = dryRunToJson(object, writes);
  const mayWrite = expected === FAILED || writes.size > 0;
  const restore = saveFields(new Set([object, ...writes.keys()]), mayWrite);
  let json: unknown;
  const privateWrites: unknown[] = [];
  try {
    json = object.toJSON();
  } finally {
    // The JSON may be `this` or hold one of its parts, and restoring those takes private state out.
    const hasContent = !isEmpty(json);
    restore((target, key, value) => {
      const mayBeInJson = hasContent && (target !== object || json === object);
      const isExpected = fastEquals(value, writes.get(target)?.get(key), sameValueZero);
      if (mayBeInJson && !isExpected) privateWrites.push(value);
    });
  }
  // No path of `deepEqualExcept` leads into a Map.
  if (privateWrites.length > 0) return new Map([[json, privateWrites]]);
  if (fastEquals(json, expected, sameValueZero)) return undefined;
  // Asking a copy of the same class for its JSON in turn would never end.
  return isObject(json) && classOf(json) === classOf(object) ? { ...json } : json;
}

export function isEmpty(json: unknown): boolean {
  return (
    isNullish(json) || (isObject(json) && classOf(json) === PLAIN && Object.keys(json).length === 0)
  );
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
