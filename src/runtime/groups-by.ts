import type {
  GroupKey,
  GroupOptions,
  Item,
  Items,
  Key,
  KeyOrOptions,
  NotInferred,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { toList } from './internal/arguments/lists.ts';
import { GROUP_OPTIONS } from './internal/arguments/options.ts';
import { Groups } from './internal/survivors/groups.ts';
import { asResult } from './internal/survivors/keep.ts';

/**
 * Gives a group for every key, in the order of `uniqueBy`'s result: the first item's key, the
 * survivor that `uniqueBy` would give, and all of the items with their indices.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `keep` (but not `'none'`), `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * groupsBy(['a', 'A'], (tag) => tag.toLowerCase()); // => [{ key: 'a', survivor: 'a', items: ['a', 'A'], indices: [0, 1] }]
 * ```
 */
export function groupsBy<T = Untyped, const By = NotInferred, List = never, Missing = undefined>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, GroupOptions<Item<T, List>>>,
  options?: WithMissing<Missing, GroupOptions<Item<T, List>, Key<Item<T, List>, By, Missing>>>,
): {
  key: GroupKey<Item<T, List>, By, List>;
  survivor: Item<T, List>;
  items: Item<T, List>[];
  indices: number[];
}[];
export function groupsBy(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const lists = [toList('groupsBy', items)];
  const input = toInput('groupsBy', GROUP_OPTIONS, lists, by, options, 'parts');
  const [plan, [list = []], partsAt] = input;
  const groups = new Groups<{ survivor: unknown; items: unknown[]; indices: number[] }>(plan);
  groups.addList(
    list,
    (item, index, key) => ({
      key: partsAt ? partsAt(index) : asResult(plan, key),
      survivor: item,
      items: [item],
      indices: [index],
    }),
    (group, item, index) => {
      group.items.push(item);
      group.indices.push(index);
    },
  );
  return groups.all();
}
