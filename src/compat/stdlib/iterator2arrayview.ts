import {
  ARRAY_LIKE,
  check,
  INTEGER,
  isFunction,
  toCallback,
  toInput,
} from './internal/arguments.ts';
import { writeElement, type WritableCollection } from './internal/elements.ts';
import type { Source } from './internal/protocol.ts';

const CALLER = 'iterator2arrayview';

type Mapper<T, Element, This> = (this: This, value: T, index: number, n: number) => Element;

type ElementOf<Dest> = Dest extends WritableCollection<infer Element> ? Element : never;

type Bounds = [] | [begin: number] | [begin: number, end: number];

/**
 * Fills `dest` from `begin` up to `end`, and returns it. Negative bounds count from its end. The
 * iterator is left open, so that another call can take the values that follow.
 *
 * @example
 * ```ts
 * iterator2arrayview([1, 2, 3].values(), [0, 0, 0, 0], 1, -1); // => [0, 1, 2, 0]
 * ```
 */
export function iterator2arrayview<Dest extends WritableCollection<unknown>>(
  iterator: Source<ElementOf<Dest>>,
  dest: Dest,
  ...bounds: Bounds
): Dest;
export function iterator2arrayview<T, Dest extends WritableCollection<unknown>, This = undefined>(
  iterator: Source<T>,
  dest: Dest,
  ...rest: [...bounds: Bounds, map: Mapper<T, ElementOf<Dest>, This>, thisArg?: This]
): Dest;
export function iterator2arrayview(
  iterator: Source<unknown>,
  dest: WritableCollection<unknown>,
  ...rest: unknown[]
): WritableCollection<unknown> {
  const input = toInput(CALLER, iterator);
  check(CALLER, 'dest', ARRAY_LIKE, dest);
  // `map` follows up to two bounds, and only `thisArg` can follow it.
  const mapAt = [0, 1].find((at) => isFunction(rest[at]) && rest.length <= at + 2) ?? 2;
  const bounds = rest.slice(0, mapAt);
  const begin = bounds.length > 0 ? toIndex('begin', bounds[0], dest.length) : 0;
  const end = bounds.length > 1 ? toIndex('end', bounds[1], dest.length) : dest.length;
  // `toCallback` checks it.
  const [map, thisArg] = rest.slice(mapAt) as [Mapper<unknown, unknown, unknown>?, unknown?];
  const convert = rest.length > mapAt ? toCallback(CALLER, 'map', map, thisArg) : undefined;

  for (let index = begin; index < end; index++) {
    const result = input.next();
    if (result.done) break;
    writeElement(dest, index, convert ? convert(result.value, index, index - begin) : result.value);
  }
  return dest;
}

function toIndex(argument: string, bound: unknown, length: number): number {
  check(CALLER, argument, INTEGER, bound);
  return bound < 0 ? Math.max(length + bound, 0) : Math.min(bound, length);
}
