import { isObject } from '../../values/kind-of-value.ts';
import { builtInState, isBox, type State } from './built-in-state.ts';
import { classOf, ownProperty, PLAIN, type Class } from './class-of.ts';
import { hiddenStateOf, isEmpty, type ReadHiddenState } from './hidden-state.ts';
import type { Serializable } from './dry-run.ts';

/** What an object holds, in the one form that comparing and hashing both walk. */
export interface Contents extends State {
  readonly classId: Class['id'];
  /** The name of each value. A list or a collection has none. */
  readonly keys?: readonly PropertyKey[];
  /** The object itself, if its `toJSON` has the last word when all the values are equal. */
  readonly tieBreaker?: Serializable | undefined;
}

interface Fields {
  readonly keys: PropertyKey[];
  readonly values: unknown[];
}

/** The keys under which an instance's built-in state and its hidden state join its fields. */
export const BUILT_IN_STATE = Symbol();
export const HIDDEN_STATE = Symbol();

/** An error's other non-enumerable fields say where it was thrown, not what it is. */
const ERROR_FIELDS = ['name', 'message', 'cause', 'errors'];

/**
 * Gives `undefined` for what is compared whole: a primitive, boxed or not, and an object whose
 * state cannot be seen, which equals only itself. With `readHiddenState`, what that gives for a
 * tie-breaker is the last of the values.
 */
export function contentsOf(
  value: unknown,
  readHiddenState?: ReadHiddenState,
): Contents | undefined {
  try {
    return isObject(value) ? read(value, readHiddenState) : undefined;
  } catch {
    // A throwing getter or `toJSON`, a revoked proxy and a detached buffer all hide the state.
    return undefined;
  }
}

function read(object: object, readHiddenState?: ReadHiddenState): Contents | undefined {
  const type = classOf(object);
  const classId = type.id;
  const state = builtInState(object, type.kind);
  if (state && type.isKnown && type.kind !== 'Error') {
    return isBox(classId)
      ? undefined
      : { classId, values: state.values, unordered: state.unordered };
  }

  const shown = enumerableKeys(object);
  const hides = hidesState(object, type, state);
  // Hidden state beside visible state: it equals only itself.
  if (hides && (state || shown.length > 0)) return undefined;
  const { keys, values } = fieldsOf(object, type, shown);
  if (type === PLAIN && !hides) return { classId, keys, values };

  if (state) {
    keys.push(BUILT_IN_STATE);
    // A subclass may have an iterator of its own, so the values are read by index.
    const items = Array.from({ length: state.values.length }, (_, index) => state.values[index]);
    values.push(state.unordered ? new Set(items) : items);
  }
  const tieBreaker = isSerializable(object) ? object : undefined;
  if (hides || keys.length === 0) {
    // No field tells it apart, so `toJSON` is all there is to compare.
    const hidden = tieBreaker && hiddenStateOf(tieBreaker);
    if (isEmpty(hidden)) return undefined;
    return { classId, keys: [...keys, HIDDEN_STATE], values: [...values, hidden] };
  }
  if (tieBreaker && readHiddenState) {
    keys.push(HIDDEN_STATE);
    values.push(readHiddenState(tieBreaker));
  }
  return { classId, keys, values, tieBreaker };
}

/** Whether an object is known to hold more than its fields show, as a promise or an element does. */
function hidesState(object: object, type: Class, state: State | undefined): boolean {
  const ownTag = ownProperty(object, Symbol.toStringTag);
  if (ownTag) return type !== PLAIN || !ownTag.writable;
  // A collection is its entries, whatever it calls itself.
  if (state) return type.isTagged && !state.unordered;
  return type.isTagged || type.kind !== 'Object';
}

function enumerableKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (ownProperty(object, symbol)?.enumerable) keys.push(symbol);
  }
  return keys;
}

/**
 * An instance's non-enumerable fields count too, unless it shows its state through getters, as an
 * observable does: then they are the machinery behind those. A non-enumerable getter is not run.
 */
function fieldsOf(object: object, type: Class, shown: PropertyKey[]): Fields {
  if (type.kind === 'Error') return fieldsAt(object, [...new Set([...shown, ...ERROR_FIELDS])]);
  const keys = type === PLAIN ? shown : Reflect.ownKeys(object);
  if (keys.length === shown.length || shown.some((key) => ownProperty(object, key)?.get)) {
    return fieldsAt(object, shown);
  }
  const properties = keys.map((key) => ownProperty(object, key));
  return { keys, values: properties.map((property) => property?.get ?? property?.value) };
}

function fieldsAt(object: object, keys: PropertyKey[]): Fields {
  return { keys, values: keys.map((key): unknown => Reflect.get(object, key)) };
}

function isSerializable(object: object): object is Serializable {
  return 'toJSON' in object && typeof object.toJSON === 'function';
}
