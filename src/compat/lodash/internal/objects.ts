/** What lodash takes to be an object's kind and its keys. */
import { tagOf } from '../../../runtime/internal/values/kind-of-value.ts';
import { countOf, isArrayLikeObject } from './lists.ts';

type Properties = Record<PropertyKey, unknown>;

export function isReference(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Lets any value be indexed, and be asked with `in`. */
export function propertiesOf(value: unknown): Properties {
  // Every object can be indexed. `Object(value)` alone would do, but engines do not inline it.
  return (isReference(value) ? value : Object(value)) as Properties;
}

/**
 * The built-in kind of a value, such as `Date`. A `Symbol.toStringTag` that can be assigned, as
 * decimal.js's can, does not count. The only way to see past one is to blank it for a moment.
 */
export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'Array';
  if (!isReference(value) || !(Symbol.toStringTag in value)) return tagOf(value);
  const label = value[Symbol.toStringTag];
  const isOwn = Object.prototype.hasOwnProperty.call(value, Symbol.toStringTag);
  if (!Reflect.set(value, Symbol.toStringTag, undefined)) return tagOf(value);
  const kind = tagOf(value);
  if (isOwn) Reflect.set(value, Symbol.toStringTag, label);
  else Reflect.deleteProperty(value, Symbol.toStringTag);
  return kind;
}

/** As `Object.keys`, but with the holes of an `arguments`, and without a prototype's `constructor`. */
export function keysOf(object: object): string[] {
  const keys = Object.keys(object);
  if (!isArrayLikeObject(object)) {
    return isPrototype(object) ? keys.filter((key) => key !== 'constructor') : keys;
  }
  if (kindOf(object) !== 'Arguments') return keys;
  const indexes = Array.from({ length: countOf(object) }, (_, index) => String(index));
  return [...indexes, ...keys.filter((key) => !indexes.includes(key))];
}

function isPrototype(object: object): boolean {
  const { constructor } = object;
  return typeof constructor === 'function' && constructor.prototype === object;
}

export function symbolsOf(object: object): symbol[] {
  return Object.getOwnPropertySymbols(object).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(object, symbol),
  );
}
