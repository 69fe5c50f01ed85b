import { isObject } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';

/** Checks an `items` argument and makes it iterable, without copying it. */
export function toIterable(caller: string, items: unknown, argument = 'items'): Iterable<unknown> {
  // Both members are checked before they are relied on.
  const list = (items ?? []) as Iterable<unknown> & { length: number };
  if (typeof list[Symbol.iterator] === 'function') return list;
  if (isObject(list) && list.length >>> 0 === list.length) return [].values.call(list);
  throw badArgument(caller, argument, 'an iterable or array-like', items);
}
