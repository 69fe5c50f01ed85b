import type {
  Item,
  Items,
  Key,
  KeyOrOptions,
  MatchOptions,
  NotInferred,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { toList } from './internal/arguments/lists.ts';
import { MATCH_OPTIONS } from './internal/arguments/options.ts';
import { createRegistry } from './internal/canonical/canonical-key.ts';
import { addIfNew, type MapChain } from './internal/canonical/map-chain.ts';
import { keyReader } from './internal/keys/key-reader.ts';
import { itemKey } from './internal/survivors/item-key.ts';

/**
 * Tells whether no key repeats. Stops reading at the first repeat.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * isUniqueBy([{ id: 1 }, { id: 1 }], 'id'); // => false
 * ```
 */
export function isUniqueBy<T = Untyped, const By = NotInferred, List = never, Missing = undefined>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, MatchOptions<Item<T, List>>>,
  options?: WithMissing<Missing, MatchOptions<Key<Item<T, List>, By, Missing>>>,
): boolean;
export function isUniqueBy(items: unknown, by?: unknown, options?: unknown): boolean {
  const lists = [toList('isUniqueBy', items)];
  const input = toInput('isUniqueBy', MATCH_OPTIONS, lists, by, options, 'first repeat');
  const [plan, [list = []]] = input;
  const readKey = keyReader(plan.by);
  const registry = createRegistry(plan);
  const seen: MapChain<true> = new Map();
  let index = 0;
  for (const item of list) {
    const canonical = itemKey(registry, readKey(item), index++);
    if (canonical !== undefined && !addIfNew(seen, canonical)) return false;
  }
  return true;
}
