import { isObject } from '../../values/kind-of-value.ts';
import { classOf } from './class-of.ts';

export interface Serializable {
  toJSON(): unknown;
}

export interface Rehearsal {
  json?: unknown;
  wrote?: boolean;
  /** Why `toJSON` did not finish. */
  failure?: string;
}

/** A loop that ends at some object known from elsewhere never ends on a view. */
const MAX_READS = 100_000;

/** Code that goes on without its write is soon lost. This is enough to reach a private field. */
const READS_AFTER_WRITE = 100;

/**
 * Runs `toJSON` on a view of the object. The view shows the same fields but drops every write, at
 * any depth, and since it is another object it has none of the private state.
 */
export function rehearse(object: Serializable): Rehearsal {
  const rehearsal: Rehearsal = {};
  let readsLeft = MAX_READS;

  function dropWrite(): true {
    rehearsal.wrote = true;
    readsLeft = Math.min(readsLeft, READS_AFTER_WRITE);
    return true;
  }

  const traps: ProxyHandler<object> = {
    get(target, key, receiver): unknown {
      if (--readsLeft < 0) throw new RangeError();
      return viewOf(Reflect.get(target, key, receiver));
    },
    set: dropWrite,
    defineProperty: dropWrite,
    deleteProperty: dropWrite,
    preventExtensions: dropWrite,
  };
  const handler = Object.create(traps) as ProxyHandler<object>; // It inherits the traps.
  const views = new Map<object, object>([[object, new Proxy(object, handler)]]);

  function viewOf(value: unknown): unknown {
    // The methods of a Date, a Map and their like refuse to run on a proxy.
    if (!isObject(value) || !/^(Object|Array|Error)$/.test(classOf(value).kind)) return value;
    if (!views.has(value)) views.set(value, new Proxy(value, handler));
    return views.get(value);
  }

  try {
    rehearsal.json = object.toJSON.call(views.get(object));
  } catch (error) {
    rehearsal.failure = String(error);
  }
  // If `toJSON` has put a view in some cache, that view must behave as the object from now on.
  Object.setPrototypeOf(handler, null);
  return rehearsal;
}
