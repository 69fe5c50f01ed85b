import type { KeyIndex } from '../indexes/key-table.ts';
import { asResult, keyOf } from '../keys/key-of.ts';
import type { Options, Plan } from '../plan.ts';

/** What only some calls need to know of the groups, which stand in first-seen order. */
export type Order = readonly [
  /** Sorts the groups into their places in the result. A group with rank 0 is left out. */
  ranks: number[],
  /** By key number, where its group stands. The two differ once an item has no key. */
  places: number[],
];

/** Chooses between a survivor and the next item with its key. */
export function choose(keep: Options['keep'], kept: unknown, next: unknown): unknown {
  if (typeof keep === 'function') return keep(kept, next);
  return keep ? next : kept;
}

/** Groups the items of all lists by key and gives each group's survivor, filling in `order`. */
export function groupItems(
  plan: Plan,
  lists: readonly Iterable<unknown>[],
  numberOf: KeyIndex,
  order?: Order,
): unknown[] {
  const { keep, position } = plan.options;
  const [ranks, places] = order ?? [];
  const survivors: unknown[] = [];
  let seen = 0;
  lists.forEach((items, list) => {
    let index = 0;
    for (const item of items) {
      const key = keyOf(plan, item, index++, lists[1] && list);
      let place = survivors.length;
      if (typeof key === 'object')
        place = places ? (places[numberOf(key)] ??= place) : numberOf(key);
      else if (key === 'drop') continue;
      if (place === survivors.length) {
        survivors.push(asResult(plan, item));
        ranks?.push(++seen);
      } else {
        if (keep) survivors[place] = choose(keep, survivors[place], asResult(plan, item));
        if (ranks && position) ranks[place] = ++seen;
        if (ranks && keep === 'none') ranks[place] = 0;
      }
    }
  });
  return survivors;
}

export function inOrder(survivors: unknown[], [ranks]: Order): unknown[] {
  return [...ranks.keys()]
    .filter((place) => ranks[place])
    .sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0))
    .map((place) => survivors[place]);
}
