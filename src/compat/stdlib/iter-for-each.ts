import { toCallback, toInput } from './internal/arguments.ts';
import { filterValues } from './internal/filter-values.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Calls `fn` with each value as it is pulled, and passes the value on.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * iterForEach([7, 8].values(), (value) => seen.push(value)).next();
 * seen; // => [7]
 * ```
 */
export function iterForEach<T, This = undefined>(
  iterator: Source<T>,
  fn: (this: This, value: T, index: number) => unknown,
  thisArg?: This,
): StdlibIterator<T> {
  const input = toInput('iterForEach', iterator);
  const visit = toCallback('iterForEach', 'fn', fn, thisArg);
  return filterValues(input, () => {
    let index = 0;
    return (value) => {
      visit(value, index);
      index++;
      return true;
    };
  });
}
