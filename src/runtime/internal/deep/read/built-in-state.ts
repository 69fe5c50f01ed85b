import { isObject } from '../../values/kind-of-value.ts';
import { classOf } from './class-of.ts';

/** An array or a typed array. */
export type Values = ArrayLike<unknown> & Iterable<unknown>;

/** What an object of a known kind holds outside its fields. */
export interface State {
  readonly values: Values;
  /** True for the members of a Set and the entries of a Map. */
  readonly unordered?: boolean;
}

/** Has the members of every kind, so that one cast serves them all. */
type AnyKind = Date & DataView & ArrayBuffer & Map<unknown, unknown> & Values;

const BOXES = /^(Number|String|Boolean|BigInt|Symbol)$/;

/** Gives `undefined` for other kinds. Throws if the object only borrows the kind's prototype. */
export function builtInState(value: object, kind: string): State | undefined {
  if (Array.isArray(value)) return { values: value };
  const object = value as AnyKind; // Each case uses the members of its own kind only.
  switch (kind) {
    case 'TypedArray':
      return { values: object };
    case 'Date':
      return { values: [object.getTime()] };
    case 'Error':
      // What it holds has names, so `contents.ts` reads that among its fields.
      return { values: [] };
    case 'RegExp':
      return { values: [String(object)] };
    case 'URL':
    case 'URLSearchParams':
      // Any class can take these names, so its fields count as well.
      return { values: [String(object), Object.entries(object)] };
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return { values: new Uint8Array(object, 0, object.byteLength) };
    case 'DataView':
      return { values: [object.byteOffset, object.byteLength, object.buffer] };
    case 'Map':
    case 'Set': {
      const values: unknown[] = [];
      object.forEach((member, key) => values.push(kind === 'Set' ? member : [key, member]));
      // A subclass may keep its entries where the inherited `forEach` does not look.
      return values.length === object.size ? { values, unordered: true } : undefined;
    }
    case 'Immutable':
      // A lazy sequence may never end, so it is compared by how it was made.
      return '@@__IMMUTABLE_SEQ__@@' in value
        ? { values: Object.entries(object) }
        : { values: [...object], unordered: !('@@__IMMUTABLE_ORDERED__@@' in value) };
    default:
      return BOXES.test(kind) ? { values: [object.valueOf()] } : undefined;
  }
}

export function isBox(id: unknown): boolean {
  return typeof id === 'string' && BOXES.test(id);
}

/** Gives the primitive inside an object such as `new Number(1)`, and any other value as it is. */
export function unbox(value: unknown): unknown {
  try {
    return isObject(value) && isBox(classOf(value).id) ? value.valueOf() : value;
  } catch {
    return value;
  }
}
