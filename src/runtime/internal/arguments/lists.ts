import { isArray, isObject } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';

export type List = Iterable<unknown>;

/** Checks an argument that should be a list, and makes it iterable without copying it. */
export function toList(caller: string, items: unknown, argument = 'items'): List {
  if (isArray(items)) return items;
  // Each member is checked before it is relied on.
  const list = (items ?? []) as List & Partial<AsyncIterable<unknown>> & { length: number };
  if (typeof list[Symbol.iterator] === 'function') return list;
  if (isObject(list) && list.length >>> 0 === list.length) return Array.prototype.values.call(list);
  const hint = list[Symbol.asyncIterator] ? ' (lazyUniqueBy takes streams)' : '';
  throw badArgument(caller, argument, `an iterable or array-like${hint}`, items);
}

/** Checks the `[a, b, ...]` argument of a set operation. */
export function toLists(caller: string, given: unknown): List[] {
  if (typeof given === 'string') throw badArgument(caller, 'lists', 'a list of lists', given);
  return [...toList(caller, given, 'lists')].map((items, index) =>
    isArray(items) ? items : toList(caller, items, `lists[${index}]`),
  );
}
