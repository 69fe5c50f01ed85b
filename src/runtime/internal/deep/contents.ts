import { isObject, tagOf } from '../values/kind-of-value.ts';
import { classOf } from './class-of.ts';
import { internalState, isError, unbox, type Values } from './internal-state.ts';

/** What an object holds, in the one form that comparing and hashing both walk. */
export type Contents = readonly [
  values: Values,
  /** The name of each value; a list has none. */
  keys?: readonly PropertyKey[],
  /** True for the members of a Set. */
  unordered?: boolean,
];

/** The keys under which an instance's built-in state and the result of its `toJSON` are listed. */
const STATE = Symbol();
export const TO_JSON = Symbol();

/** Gives `undefined` for what is compared whole: primitives, boxed or not, and opaque objects. */
export function contentsOf(value: unknown): Contents | undefined {
  if (!isObject(value)) return undefined;
  const type = classOf(value);
  if (type === 'Array' && Array.isArray(value)) return [value];
  if (type === 'Object' && !(Symbol.toStringTag in value)) return enumerableFields(value);
  try {
    return instanceContents(value, typeof type === 'string');
  } catch {
    // A failing `toJSON` or a detached buffer hides the state, so the object equals only itself.
    return undefined;
  }
}

function enumerableFields(object: object): [values: unknown[], keys: PropertyKey[]] {
  const keys: PropertyKey[] = Object.keys(object);
  const values: unknown[] = Object.values(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (!Object.prototype.propertyIsEnumerable.call(object, symbol)) continue;
    keys.push(symbol);
    values.push(Reflect.get(object, symbol));
  }
  return [values, keys];
}

function instanceContents(object: object, isBuiltIn: boolean): Contents | undefined {
  const tag = tagOf(object);
  if (isBuiltIn && unbox(object) !== object) return undefined;
  if (isBuiltIn && tag === 'Set') return [[...(object as Set<unknown>)], undefined, true];
  const state = internalState(object);
  // An error's hidden fields say where it was thrown, not what it is.
  const error = isError(object);
  if (state && !error && (isBuiltIn || object.constructor.name === 'Buffer')) return [state];

  const keys = error ? enumerableFields(object)[1] : Reflect.ownKeys(object);
  const json = jsonOf(object);
  // The fields of a platform object, such as a promise or an element, are not its state.
  const showsState = keys.length && (tag === 'Object' || !(tag in globalThis));
  if (!state && json === undefined && !showsState) return undefined;
  const fields = keys.map((key): unknown => Reflect.get(object, key));
  return [
    [...fields, state && [...state], json],
    [...keys, STATE, TO_JSON],
  ];
}

function jsonOf(object: { toJSON?: () => unknown }): unknown {
  const json = typeof object.toJSON === 'function' ? object.toJSON() : undefined;
  if (json === object) return undefined;
  // Asking a copy of the same class for its JSON in turn would never end.
  return isObject(json) && classOf(json) === classOf(object) ? { ...json } : json;
}
