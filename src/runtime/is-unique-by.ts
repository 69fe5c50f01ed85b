import type {
  Item,
  Items,
  Key,
  KeyOrOptions,
  MatchOptions,
  NotInferred,
  Untyped,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { forEachItem, toList } from './internal/arguments/lists.ts';
import { MATCH_OPTIONS } from './internal/arguments/options.ts';
import { newKeyTest } from './internal/canonical/new-key-test.ts';
import { keyReader } from './internal/keys/key-reader.ts';
import { isMissing, keepsMissing } from './internal/keys/missing.ts';

/**
 * Tells whether no key repeats. Stops reading at the first repeat.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * isUniqueBy([{ id: 1 }, { id: 1 }], 'id'); // => false
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-unnecessary-type-parameters -- `_` lets a call give four type arguments
export function isUniqueBy<T = Untyped, const By = NotInferred, List = never, _ = never>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, MatchOptions<Item<T, List>>>,
  options?: MatchOptions<Key<Item<T, List>, By>>,
): boolean;
export function isUniqueBy(items: unknown, by?: unknown, options?: unknown): boolean {
  const lists = [toList('isUniqueBy', items)];
  const [plan, [list = []]] = toInput('isUniqueBy', MATCH_OPTIONS, lists, by, options, true);
  const readKey = keyReader(plan.by);
  const isNew = newKeyTest(plan);
  return forEachItem(list, (item, index) => {
    const key = readKey(item);
    if (!isMissing(plan, key)) return isNew(key);
    // Kept or not, it repeats nothing, but it may have to throw.
    keepsMissing(plan, index);
    return true;
  });
}
