import type { Input } from '../arguments/input.ts';
import { forEachItem, type List } from '../arguments/lists.ts';
import type { KeyPart, Plan } from '../arguments/plan.ts';
import { canonicalKey } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
import type { TokenTable } from '../canonical/tokens.ts';
import { digestOf, passesEquals } from '../keys/compare.ts';
import { keyReader } from '../keys/key-reader.ts';
import { lacksValue } from '../keys/missing.ts';
import { DisjointSets } from './disjoint-sets.ts';

/** Takes the value of one part of an item, and joins that item with the earlier ones that match. */
type Linker = (value: unknown, item: number) => void;

/**
 * Does the work of `anyOf`: joins the items that match in any part, and gives an ordinary input in
 * which each item's key is the number of its connected group.
 */
export function linkItems(
  parts: readonly (KeyPart | KeyPart[])[],
  plan: Plan,
  lists: readonly List[],
  stopsAtRepeat = false,
): Input {
  const sets = new DisjointSets();
  const columns = parts.map((by) => {
    const partPlan = { ...plan, by, hasParts: Array.isArray(by) };
    const link = plan.equals ? linkerByEquals(partPlan, sets) : linkerByValue(partPlan, sets);
    return { partPlan, read: keyReader(by), link, values: new Array<unknown>() };
  });

  const readLists = lists.map((list) => {
    const items: unknown[] = [];
    forEachItem(list, (item) => {
      const number = sets.add();
      items.push(item);
      for (const { partPlan, read, link, values } of columns) {
        const value = read(item);
        values.push(value);
        if (!lacksValue(partPlan, value)) link(value, number);
      }
      return !stopsAtRepeat || sets.rootOf(number) === number;
    });
    return items;
  });

  const hasNoPart = (item: number): boolean =>
    columns.every(({ partPlan, values }) => lacksValue(partPlan, values[item]));
  const keepsAll = plan.missing === 'compare' || plan.missing === 'keep';
  // Every function reads each item's key once, in order.
  let next = 0;
  const by = (): number | undefined => {
    const item = next++;
    return keepsAll || !hasNoPart(item) ? sets.rootOf(item) : undefined;
  };
  const partsAt = (index: number): unknown[] => columns.map(({ values }) => values[index]);
  return [{ ...plan, by, equals: undefined }, readLists, partsAt];
}

function linkerByValue(plan: Plan, sets: DisjointSets): Linker {
  const tokens: TokenTable = new Map();
  const firstItems: MapChain<number> = new Map();
  return (value, item) => {
    const canonical = canonicalKey(tokens, plan, value);
    const map = mapFor(firstItems, canonical);
    const first = map.get(canonical);
    if (first === undefined) map.set(canonical, item);
    else sets.join(first, item);
  };
}

/** Values that are known to be connected, so that one match among them is enough. */
interface Cluster {
  readonly item: number;
  readonly values: unknown[];
}

/**
 * A tolerant `equals` may match a value with the second of a kind and not the first, or one way
 * round only. For the groups not to depend on the order, it is offered every value, both ways.
 */
function linkerByEquals(plan: Plan, sets: DisjointSets): Linker {
  const digestPlan = { ...plan, hasParts: true, equals: undefined };
  const tokens: TokenTable = new Map();
  const buckets: MapChain<Cluster[]> = new Map();
  return (value, item) => {
    const digest = canonicalKey(tokens, digestPlan, digestOf(plan, value));
    const map = mapFor(buckets, digest);
    const clusters = map.get(digest) ?? [];
    const matched = clusters.filter(({ values }) =>
      values.some((other) => passesEquals(plan, value, other) || passesEquals(plan, other, value)),
    );
    for (const cluster of matched) sets.join(cluster.item, item);
    if (matched[0]) matched[0].values.push(value);
    else if (clusters.length > 0) clusters.push({ item, values: [value] });
    else map.set(digest, [{ item, values: [value] }]);
  };
}
