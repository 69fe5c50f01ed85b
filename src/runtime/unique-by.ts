import type {
  Item,
  Items,
  Key,
  KeyOrOptions,
  NotInferred,
  UniqueOptions,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { toList } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { survivorsOf } from './internal/survivors/survivors.ts';

/**
 * Removes duplicates by a key path, a function or several of those, keeping the first of each.
 * Objects compare by identity unless you pass `{ equals: deepEqual }`.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * const posts = [{ author: { id: 1 } }, { author: { id: 1 } }];
 * uniqueBy(posts, 'author.id'); // => [{ author: { id: 1 } }]
 * ```
 */
export function uniqueBy<T = Untyped, const By = NotInferred, List = never, Missing = undefined>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List>,
  options?: WithMissing<Missing, UniqueOptions<Item<T, List>, Key<Item<T, List>, By, Missing>>>,
): Item<T, List>[];
export function uniqueBy(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const lists = [toList('uniqueBy', items)];
  return survivorsOf(toInput('uniqueBy', SURVIVOR_OPTIONS, lists, by, options));
}
