import { isArray } from '../values/kind-of-value.ts';
import type { Values } from './read/built-in-state.ts';
import { PLAIN } from './read/class-of.ts';
import { BUILT_IN_STATE, contentsOf, HIDDEN_STATE } from './read/contents.ts';
import { hiddenStateOf, isEmpty } from './read/hidden-state.ts';

/** A path as its keys, with array indices as strings. */
export type Steps = readonly (string | symbol)[];

/** The step `[*]`: every element of an array, and on anything else the key `'*'`. */
export const EVERY_ELEMENT = Symbol();

/** Stands in for a value at which a path ends. */
const IGNORED = Symbol();

/** On an object with this prototype, `__proto__` is a key like any other. */
const EMPTY_PROTOTYPE = /* @__PURE__ */ Object.create(null) as object;

/** What is left of an instance. */
class Remainder {
  constructor(
    readonly classId: unknown,
    readonly rest: object,
  ) {}
}

/** Like its instance, it has `toJSON` break a tie. */
class SerializableRemainder extends Remainder {
  toJSON(): unknown {
    return hiddenStates.get(this)?.();
  }
}

/** How to get the hidden state of each remainder's instance, outside the paths. */
const hiddenStates = new WeakMap<Remainder, () => unknown>();

/**
 * Gives a stand-in that is deeply equal to another exactly when their values are equal outside the
 * paths. Only the objects along the paths are copied.
 */
export function withoutPaths(value: unknown, paths: readonly Steps[]): unknown {
  if (paths.length === 0) return value;
  if (paths.some((steps) => steps.length === 0)) return IGNORED;
  const contents = contentsOf(value);
  if (!contents) return value;
  const { classId, keys, values, tieBreaker } = contents;
  const isList = isArray(value) || ArrayBuffer.isView(value);
  if (!keys) {
    if (!isList) return value;
    const elements = elementsWithout(value, values, paths);
    return classId === 'Array' ? elements : new Remainder(classId, elements);
  }

  // `Object.create` is typed `any`.
  const fields = Object.create(EMPTY_PROTOTYPE) as Record<PropertyKey, unknown>;
  keys.forEach((key, index) => {
    // What `toJSON` returns mirrors the instance, as do the elements of a subclass of Array.
    const isMirror = key === HIDDEN_STATE || (key === BUILT_IN_STATE && isArray(value));
    const isWild = isArray(value) ? /^\d+$/.test(String(key)) : key === '*';
    const rest = withoutPaths(values[index], isMirror ? paths : pathsBelow(key, isWild, paths));
    if (rest !== IGNORED && !(key === HIDDEN_STATE && isEmpty(rest))) fields[key] = rest;
  });
  if (classId === PLAIN.id) return fields;

  const hiddenRest = (): unknown => tieBreaker && withoutPaths(hiddenStateOf(tieBreaker), paths);
  // An instance that has nothing left to show may differ in anything, so it is compared whole.
  if (Reflect.ownKeys(fields).length === 0 && showsNothing(hiddenRest)) return value;
  if (!tieBreaker) return new Remainder(classId, fields);
  const remainder = new SerializableRemainder(classId, fields);
  hiddenStates.set(remainder, hiddenRest);
  return remainder;
}

function elementsWithout(list: unknown, elements: Values, paths: readonly Steps[]): unknown[] {
  const rest: unknown[] = [];
  for (let index = 0; index < elements.length; index++) {
    rest.push(withoutPaths(elements[index], pathsBelow(String(index), isArray(list), paths)));
  }
  // An ignored element may also be absent.
  while (rest[rest.length - 1] === IGNORED) rest.pop();
  return rest;
}

/** Gives what is left of the paths that go through a key. `isWild` says whether `[*]` does. */
function pathsBelow(key: PropertyKey, isWild: boolean, paths: readonly Steps[]): Steps[] {
  const below: Steps[] = [];
  for (const steps of paths) {
    if (steps[0] === key || (steps[0] === EVERY_ELEMENT && isWild)) below.push(steps.slice(1));
  }
  return below;
}

function showsNothing(hiddenRest: () => unknown): boolean {
  try {
    return isEmpty(hiddenRest());
  } catch {
    return true;
  }
}
