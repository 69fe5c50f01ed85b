import { check, POSITIVE_INTEGER, toInput } from './internal/arguments.ts';
import { limitRuns } from './internal/limit-runs.ts';
import type { Source, StdlibIterator } from './internal/protocol.ts';

/**
 * Gives at most `limit` values, by default 1, of each run of neighbours that are `===`.
 *
 * @example
 * ```ts
 * [...iterDedupe([1, 1, 1, 2, 1].values(), 2)]; // => [1, 1, 2, 1]
 * ```
 */
export function iterDedupe<T>(
  iterator: Source<T>,
  ...rest: [] | [limit: number]
): StdlibIterator<T> {
  const input = toInput('iterDedupe', iterator);
  const limit = rest.length > 0 ? rest[0] : 1;
  check('iterDedupe', 'limit', POSITIVE_INTEGER, limit);
  return limitRuns(input, limit, (value) => value);
}
