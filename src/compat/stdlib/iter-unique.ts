import { toInput } from './internal/arguments.ts';
import { firstOfEachKey } from './internal/first-of-each-key.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Gives each value once. Values compare by `===`, so every NaN stays.
 *
 * @example
 * ```ts
 * [...iterUnique([2, 1, 2].values())]; // => [2, 1]
 * ```
 */
export function iterUnique<T>(iterator: Source<T>): StdlibIterator<T> {
  return firstOfEachKey(toInput('iterUnique', iterator), (value) => value);
}
