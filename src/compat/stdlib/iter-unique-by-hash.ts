import { toCallback, toInput } from './internal/arguments.ts';
import { firstOfEachKey } from './internal/first-of-each-key.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Gives the first value for each hash. Hashes compare by `===`, and the values are never compared.
 *
 * @example
 * ```ts
 * [...iterUniqueByHash(['a', 'b', 'cc'].values(), (text) => text.length)]; // => ['a', 'cc']
 * ```
 */
export function iterUniqueByHash<T, This = undefined>(
  iterator: Source<T>,
  hash: (this: This, value: T) => unknown,
  thisArg?: This,
): StdlibIterator<T> {
  const input = toInput('iterUniqueByHash', iterator);
  return firstOfEachKey(input, toCallback('iterUniqueByHash', 'hash', hash, thisArg));
}
