import { isObject, tagOf } from '../values/kind-of-value.ts';

/** An array or a typed array. */
export type Values = ArrayLike<unknown> & Iterable<unknown>;

export function isError(object: object): object is Error & { errors?: unknown } {
  return is(object, Error);
}

/** `instanceof` misses another realm's objects, and the tag misses subclasses that rename it. */
function is<T>(object: object, type: abstract new (...args: never) => T): object is T & object {
  return object instanceof type || tagOf(object) === type.name;
}

/** What a built-in object holds outside its fields, as a list of values to compare. */
export function internalState(object: object): Values | undefined {
  if (is(object, Date)) return [object.getTime()];
  if (is(object, DataView)) return [object.byteOffset, object.byteLength, object.buffer];
  // Every other view is a typed array.
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return object as Values;
  // A Map is an unordered collection of ordered pairs.
  if (is(object, Map) || is(object, Set)) return [new Set<unknown>(object)];
  if (isError(object)) return [object.name, object.message, object.cause, object.errors];
  const tag = tagOf(object);
  if (tag.includes('ArrayBuffer')) return new Uint8Array(object as ArrayBuffer); // By its tag.
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- each has its own toString
  if (/^(RegExp|URL|URLSearchParams)$/.test(tag)) return [String(object)];
  const primitive = unbox(object);
  return primitive === object ? undefined : [primitive];
}

/** Gives the primitive inside an object such as `new Number(1)`; any other value as it is. */
export function unbox(value: unknown): unknown {
  return isObject(value) && /^(Number|String|Boolean|BigInt|Symbol)$/.test(tagOf(value))
    ? value.valueOf()
    : value;
}
