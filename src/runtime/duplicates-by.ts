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
import { Groups } from './internal/survivors/groups.ts';

/**
 * Finds the keys that repeat: one group for each, in first-seen order, with all of its items.
 *
 * @param items An iterable or array-like. `null` and `undefined` count as empty.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * duplicatesBy(['a', 'b', 'a']); // => [{ items: ['a', 'a'], indices: [0, 2] }]
 * ```
 */
export function duplicatesBy<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: Items<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, MatchOptions<Item<T, List>>>,
  options?: WithMissing<Missing, MatchOptions<Key<Item<T, List>, By, Missing>>>,
): { items: Item<T, List>[]; indices: number[] }[];
export function duplicatesBy(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const lists = [toList('duplicatesBy', items)];
  const [plan, [list = []]] = toInput('duplicatesBy', MATCH_OPTIONS, lists, by, options);
  const groups = new Groups<Sightings>(plan);
  groups.addList(
    list,
    (survivor, firstIndex) => ({ survivor, firstIndex, all: undefined }),
    (group, item, index) => {
      if (group.all) {
        group.all.items.push(item);
        group.all.indices.push(index);
      } else group.all = { items: [group.survivor, item], indices: [group.firstIndex, index] };
    },
  );
  return groups
    .all()
    .map(({ all }) => all)
    .filter((all) => all !== undefined);
}

interface Sightings {
  survivor: unknown;
  readonly firstIndex: number;
  /** Made at the first repeat, since most keys have none. */
  all: { items: unknown[]; indices: number[] } | undefined;
}
