import { isArray, isObject } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';

export type List = Iterable<unknown>;

/** Checks an `items` argument and makes it iterable, without copying it. */
export function toList(caller: string, items: unknown): List {
  const list = asIterable(items);
  if (!list) throw badArgument(caller, 'items', EXPECTED, items);
  return list;
}

/** Checks the `[a, b, ...]` argument of a set operation. */
export function toLists(caller: string, given: unknown): List[] {
  if (typeof given === 'string') throw badArgument(caller, 'lists', 'a list of lists', given);
  const outer = asIterable(given);
  if (!outer) throw badArgument(caller, 'lists', EXPECTED, given);
  const lists: List[] = [];
  forEachItem(outer, (items, index) => {
    const list = asIterable(items);
    if (!list) throw badArgument(caller, `lists[${index}]`, EXPECTED, items);
    lists.push(list);
  });
  return lists;
}

const EXPECTED = 'an iterable or array-like';

function asIterable(items: unknown): List | undefined {
  if (isArray(items)) return items;
  // Both members are checked before they are relied on.
  const list = (items ?? []) as List & { length: number };
  if (typeof list[Symbol.iterator] === 'function') return list;
  const isArrayLike = isObject(list) && list.length >>> 0 === list.length;
  return isArrayLike ? Array.prototype.values.call(list) : undefined;
}

/** Visits the items in order, until `visit` returns `false`. Tells whether it got to the end. */
export function forEachItem(list: List, visit: (item: unknown, index: number) => unknown): boolean {
  // A `for...of` that has met many kinds of list is several times slower on arrays than an index.
  if (Array.isArray(list)) {
    for (let index = 0; index < list.length; index++) {
      if (visit(list[index], index) === false) return false;
    }
    return true;
  }
  let index = 0;
  for (const item of list) {
    if (visit(item, index++) === false) return false;
  }
  return true;
}

/** How many items a list has, or 0 if that cannot be told without reading it. */
export function knownLength(list: List): number {
  return Array.isArray(list) ? list.length : 0;
}
