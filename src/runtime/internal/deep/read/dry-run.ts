import { isObject } from '../../values/kind-of-value.ts';
import { classOf, ownProperty } from './class-of.ts';

export interface Serializable {
  toJSON(): unknown;
}

/** What `toJSON` would have written, by object and key. A deletion writes `undefined`. */
export type Writes = Map<object, Map<PropertyKey, unknown>>;

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The result of a dry run that threw, as one does on reading a `#private` field. */
export const FAILED = Symbol();

/** A loop that ends at some object known from elsewhere never ends on a view. */
const MAX_STEPS = 100_000;

/**
 * Runs `toJSON` on a view of the object: a proxy that shows the same fields, but sends writes at any
 * depth to `writes`. As it is another object, it has none of the private state.
 *
 * Throws if `toJSON` does what could not be undone after a real call.
 */
export function dryRunToJson(object: Serializable, writes: Writes): unknown {
  const views = new Map<unknown, object>();
  const originals = new Map<unknown, object>();
  let steps = 0;
  let isIrreversible = false as boolean; // A trap sets it, which the compiler cannot see.
  let isOver = false;

  function refuse(): never {
    isIrreversible = true;
    throw new RangeError();
  }

  function write(target: object, key: PropertyKey, value?: unknown): boolean {
    if (++steps > MAX_STEPS) throw new RangeError();
    // A setter, own or inherited, may store the value anywhere.
    if (key in target && !ownProperty(target, key)?.writable) refuse();
    writes.set(target, (writes.get(target) ?? new Map<PropertyKey, unknown>()).set(key, value));
    return true;
  }

  const fieldHandler: ProxyHandler<object> = {
    get(target, key, receiver): unknown {
      if (++steps > MAX_STEPS) throw new RangeError();
      if (writes.get(target)?.has(key)) return writes.get(target)?.get(key);
      return viewOf(Reflect.get(target, key, receiver));
    },
    set: write,
    deleteProperty: write,
    defineProperty: refuse,
    preventExtensions: refuse,
  };

  /** The methods of a Date, a Map and a Set refuse to run on a proxy, and write past any trap. */
  const methodHandler: ProxyHandler<object> = {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      const method = member.bind(target) as Method; // `typeof` narrows only to `Function`.
      if (isOver) return method;
      if (/^(set|add|delete|clear)/.test(String(key))) return refuse;
      // The others hand out views of the members, whose fields could otherwise be written.
      if (/keys|values|entries|iterator/.test(String(key))) {
        return () => Array.from(method() as Iterable<unknown>, viewOf).values();
      }
      if (key === 'forEach') {
        return (callback: Method, self: unknown) =>
          method((...args: unknown[]) => callback.apply(self, args.map(viewOf)));
      }
      return (...args: unknown[]) =>
        viewOf(method(...args.map((arg) => originals.get(arg) ?? arg)));
    },
  };

  function addView(original: object, handler: ProxyHandler<object>): object {
    const view = new Proxy(original, handler);
    views.set(original, view);
    originals.set(view, original);
    return view;
  }

  function viewOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    const { id, kind } = classOf(value);
    const hasFields = /^(Object|Array|Error)$/.test(kind);
    if (!hasFields && id !== 'Date' && id !== 'Map' && id !== 'Set') return value;
    return views.get(value) ?? addView(value, hasFields ? fieldHandler : methodHandler);
  }

  try {
    return object.toJSON.call(addView(object, fieldHandler));
  } catch {
    return FAILED;
  } finally {
    // If `toJSON` has put a view in some cache, that view must behave as the object from now on.
    isOver = true;
    for (const trap of Object.keys(fieldHandler)) Reflect.deleteProperty(fieldHandler, trap);
    if (isIrreversible) refuse();
  }
}
