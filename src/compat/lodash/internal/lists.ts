/** How lodash reads a list: by index, up to the length that it had at the start. */
import type { List } from './argument-types.ts';

/** Anything with a truthy `length` counts, so a string does, and a Set does not. */
export function hasItems<T>(list: List<T>): list is ArrayLike<T> {
  return Boolean(list?.length);
}

/** The stricter test that the `union` functions apply. It leaves out strings and functions. */
export function isArrayLikeObject(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // Any object can be asked for a property.
  const { length } = value as { length?: unknown };
  return typeof length === 'number' && Number.isSafeInteger(length) && length >= 0;
}

/** Whether iterating over a list gives what reading it by index does. */
function isOrdinaryArray<T>(list: ArrayLike<T>): list is T[] {
  return Array.isArray(list) && list[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** Gives a list's items as an array, which may be the list itself. */
export function toArray<T>(list: ArrayLike<T>): readonly T[] {
  return isOrdinaryArray(list) ? list : concatenate([list]);
}

/** Unlike `concat`, this fills holes with `undefined` and ignores `Symbol.isConcatSpreadable`. */
export function concatenate<T>(lists: readonly ArrayLike<T>[]): T[] {
  const items = new Array<T>(lists.reduce((total, list) => total + countOf(list), 0));
  let filled = 0;
  for (const list of lists) {
    const count = countOf(list);
    for (let index = 0; index < count; index++) items[filled++] = itemAt(list, index);
  }
  return items;
}

/** How many indexes lie below a `length`, which need not be a whole number, or a number at all. */
export function countOf(list: { readonly length: unknown }): number {
  const length = Number(list.length);
  return length > 0 ? Math.ceil(length) : 0;
}

/** Gives `[0, 1, 2]` for a list of three. */
export function positionsOf(list: ArrayLike<unknown>): number[] {
  const positions = new Array<number>(countOf(list));
  for (let position = 0; position < positions.length; position++) positions[position] = position;
  return positions;
}

/** Reads an index below the list's count. A hole gives `undefined`, which lodash types as an item. */
export function itemAt<T>(list: ArrayLike<T>, index: number): T {
  return list[index] as T;
}

/** lodash gives `-0` back as `0`, unless a comparator chose the items. */
export function withoutNegativeZero<T>(item: T): T {
  // The item is a zero already, so `T` takes one.
  return item === 0 ? (0 as T) : item;
}
