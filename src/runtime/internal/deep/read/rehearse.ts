import { isObject } from '../../values/kind-of-value.ts';
import { classOf } from './class-of.ts';
import { viewingMethod, type Method } from './collection-view.ts';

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
  /** If `toJSON` has put a view in some cache, that view must behave as the object afterwards. */
  let isOver = false;

  function dropWrite(): true {
    rehearsal.wrote = true;
    readsLeft = Math.min(readsLeft, READS_AFTER_WRITE);
    return true;
  }

  const fieldTraps: ProxyHandler<object> = {
    get(target, key, receiver): unknown {
      if (--readsLeft < 0) throw new RangeError();
      return viewOf(Reflect.get(target, key, receiver));
    },
    set: dropWrite,
    defineProperty: dropWrite,
    deleteProperty: dropWrite,
    preventExtensions: dropWrite,
  };
  const fieldHandler = Object.create(fieldTraps) as ProxyHandler<object>; // It inherits the traps.

  /** The methods of a Date, a Map and a Set refuse to run on a proxy, and write past any trap. */
  const methodHandler: ProxyHandler<object> = {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      if (isOver) return member.bind(target);
      if (/^(set|add|delete|clear)/.test(String(key))) return dropWrite;
      // `typeof` narrows only to `Function`.
      return viewingMethod(target, key, member as Method, { viewOf, originalOf });
    },
  };

  const views = new Map<object, object>();
  const originals = new Map<unknown, object>();
  const originalOf = (value: unknown): unknown => originals.get(value) ?? value;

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
    rehearsal.json = object.toJSON.call(addView(object, fieldHandler));
  } catch (error) {
    rehearsal.failure = String(error);
  }
  isOver = true;
  Object.setPrototypeOf(fieldHandler, null);
  return rehearsal;
}
