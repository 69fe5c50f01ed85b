import { ARRAY_LIKE, check, toCallback } from './internal/arguments.ts';
import { readElement, type Collection } from './internal/elements.ts';
import { createIterator, done, type StdlibIterator } from './internal/protocol.ts';

/**
 * Reads an array-like by index, so it sees changes made along the way.
 *
 * @example
 * ```ts
 * [...array2iterator([1, 2], (value) => value * 10)]; // => [10, 20]
 * ```
 */
export function array2iterator<T, Src extends Collection<T>, Result = T, This = undefined>(
  src: Src & Collection<T>,
  ...rest: [] | [map: (this: This, value: T, index: number, src: Src) => Result, thisArg?: This]
): StdlibIterator<Result> {
  check('array2iterator', 'src', ARRAY_LIKE, src);
  const map = rest.length > 0 ? toCallback('array2iterator', 'map', rest[0], rest[1]) : undefined;
  return createIterator([], () => {
    let next = 0;
    return () => {
      if (next >= src.length) return done();
      const index = next;
      next++;
      const value = readElement<T>(src, index);
      // With no `map`, `Result` is `T`.
      return { value: map ? map(value, index, src) : (value as unknown as Result), done: false };
    };
  });
}
