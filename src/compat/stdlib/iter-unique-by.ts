import { toCallback, toInput } from './internal/arguments.ts';
import { firstOfEachKey } from './internal/first-of-each-key.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Keeps a value when `predicate(kept, value)` is truthy for every value kept so far. Truthy means
 * different, the opposite of an `equals`.
 *
 * @example
 * ```ts
 * [...iterUniqueBy([1, 2, 4].values(), (kept, value) => value - kept > 1)]; // => [1, 4]
 * ```
 */
export function iterUniqueBy<T, This = undefined>(
  iterator: Source<T>,
  predicate: (this: This, kept: T, value: T) => unknown,
  thisArg?: This,
): StdlibIterator<T> {
  const input = toInput('iterUniqueBy', iterator);
  const differ = toCallback('iterUniqueBy', 'predicate', predicate, thisArg);
  return firstOfEachKey(
    input,
    (value) => value,
    (candidate, kept) => !differ(kept, candidate),
  );
}
