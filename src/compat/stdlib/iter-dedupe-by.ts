import { check, POSITIVE_INTEGER, toCallback, toInput } from './internal/arguments.ts';
import { limitRuns, type RunKey } from './internal/limit-runs.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Gives at most `limit` values, by default 1, of each run for which `fn` returns the same key.
 *
 * @example
 * ```ts
 * [...iterDedupeBy([1.1, 1.2, 2.1].values(), Math.floor)]; // => [1.1, 2.1]
 * ```
 */
export function iterDedupeBy<T>(
  iterator: Source<T>,
  ...rest: [fn: RunKey<T>] | [limit: number, fn: RunKey<T>]
): StdlibIterator<T> {
  const input = toInput('iterDedupeBy', iterator);
  // In both forms the function comes last.
  const keyOf = toCallback('iterDedupeBy', 'fn', rest[rest.length - 1] as RunKey<T>);
  const limit = rest.length > 1 ? rest[0] : 1;
  check('iterDedupeBy', 'limit', POSITIVE_INTEGER, limit);
  return limitRuns(input, limit, keyOf);
}
