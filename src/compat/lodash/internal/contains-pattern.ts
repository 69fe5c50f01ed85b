/**
 * The partial deep comparison behind lodash's `{ key: value }` and `[path, value]` shorthands. It
 * is no equality, so `deepEqual` cannot stand in: a value may have more properties and elements
 * than the pattern, the order of elements does not count, and neither does an object's class.
 *
 * The casts in this file follow a test of the kind, which both sides have passed.
 */
import { isReference, keysOf, kindOf, propertiesOf, symbolsOf } from './objects.ts';

/** Each object whose comparison has begun and not ended, innermost first, and its counterpart. */
type Partners = readonly { readonly object: object; readonly partner: object }[];

type Collection = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

export function containsPattern(
  value: unknown,
  pattern: unknown,
  partners: Partners = [],
): boolean {
  if (value === pattern) return true;
  if (typeof value !== 'object' && typeof pattern !== 'object') return Object.is(value, pattern);
  const kind = comparedKindOf(pattern);
  if (kind !== comparedKindOf(value)) return false;
  if (isBuffer(pattern) && !isBuffer(value)) return false;

  if (kind === 'Object') return containsProperties(value as object, pattern as object, partners);
  if (kind === 'Array' || (ArrayBuffer.isView(pattern) && kind !== 'DataView')) {
    return containsElements(value as ArrayLike<unknown>, pattern as ArrayLike<unknown>, partners);
  }
  if (kind === 'Map' || kind === 'Set') {
    return containsMembers(value as Collection, pattern as Collection, partners);
  }
  return haveSameContent(kind, value, pattern);
}

function comparedKindOf(value: unknown): string {
  const kind = kindOf(value);
  return kind === 'Arguments' ? 'Object' : kind;
}

/** Asks the value's own class, since a browser has no `Buffer` to ask. */
function isBuffer(value: unknown): boolean {
  if (!isReference(value) || !ArrayBuffer.isView(value)) return false;
  return typeof propertiesOf(value.constructor).isBuffer === 'function';
}

function containsProperties(value: object, pattern: object, partners: Partners): boolean {
  const keys = [...keysOf(pattern), ...symbolsOf(pattern)];
  if (!keys.every((key) => key in value)) return false;
  return unlessCyclic(value, pattern, partners, (inner) =>
    keys.every((key) =>
      containsPattern(propertiesOf(value)[key], propertiesOf(pattern)[key], inner),
    ),
  );
}

/** Each element of the pattern takes the first free element that matches, and never gives it back. */
function containsElements(
  value: ArrayLike<unknown>,
  pattern: ArrayLike<unknown>,
  partners: Partners,
): boolean {
  if (value.length < pattern.length) return false;
  return unlessCyclic(value, pattern, partners, (inner) => {
    const free = Array.from(value);
    return Array.from(pattern).every((wanted) => {
      const index = free.findIndex((element) => containsPattern(element, wanted, inner));
      if (index !== -1) free.splice(index, 1);
      return index !== -1;
    });
  });
}

/** A Map's entries are compared as arrays, so a key may match a value. */
function containsMembers(value: Collection, pattern: Collection, partners: Partners): boolean {
  const known = partnerOf(pattern, partners);
  if (known) return known === value;
  const inner = [{ object: pattern, partner: value }, ...partners];
  return containsElements([...value], [...pattern], inner);
}

/** Two objects that are both met again match if they were being compared with each other. */
function unlessCyclic(
  value: object,
  pattern: object,
  partners: Partners,
  compare: (inner: Partners) => boolean,
): boolean {
  const ofPattern = partnerOf(pattern, partners);
  const ofValue = partnerOf(value, partners);
  if (ofPattern && ofValue) return ofPattern === value && ofValue === pattern;
  return compare([
    { object: pattern, partner: value },
    { object: value, partner: pattern },
    ...partners,
  ]);
}

function partnerOf(object: object, partners: Partners): object | undefined {
  return partners.find((each) => each.object === object)?.partner;
}

/** Compares values that hold no others. Those of a kind that is not listed match only themselves. */
function haveSameContent(kind: string, a: unknown, b: unknown): boolean {
  switch (kind) {
    case 'Boolean':
    case 'Date':
    case 'Number':
      return Number(a) === Number(b) || Object.is(Number(a), Number(b));
    case 'RegExp':
    case 'String':
      return String(a) === String(b);
    case 'Symbol':
      return Symbol.prototype.valueOf.call(a) === Symbol.prototype.valueOf.call(b);
    case 'Error':
      return (a as Error).name == (b as Error).name && (a as Error).message == (b as Error).message;
    case 'ArrayBuffer':
      return haveSameBytes(a as ArrayBuffer, b as ArrayBuffer);
    case 'DataView':
      return areSameView(a as DataView, b as DataView);
    default:
      return false;
  }
}

function haveSameBytes(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  if (a.byteLength !== b.byteLength) return false;
  const bytes = new Uint8Array(b);
  return new Uint8Array(a).every((byte, index) => byte === bytes[index]);
}

/** The whole buffers count, and not only the bytes in view. */
function areSameView(a: DataView, b: DataView): boolean {
  const isSameRange = a.byteOffset === b.byteOffset && a.byteLength === b.byteLength;
  return isSameRange && haveSameBytes(a.buffer, b.buffer);
}
