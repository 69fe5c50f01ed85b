import type { Input, LinkNeed } from '../arguments/input.ts';
import type { List } from '../arguments/lists.ts';
import { changePlan, type KeyPart, type Plan } from '../arguments/plan.ts';
import { canonicalKey, createRegistry } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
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
  need?: LinkNeed,
): Input {
  const sets = new DisjointSets();
  const columns = parts.map((by) => {
    const partPlan = changePlan(plan, { by, hasParts: Array.isArray(by) });
    const link = plan.equals ? linkerByEquals(partPlan, sets) : linkerByValue(partPlan, sets);
    return { partPlan, read: keyReader(by), link, values: new Array<unknown>() };
  });
  const keepsAll = plan.missing === 'compare' || plan.missing === 'keep';
  /** By item: whether it is to have no key, so that `missing` drops it or throws. */
  const lacksKey: boolean[] = [];

  const readLists = lists.map((list) => {
    const items: unknown[] = [];
    for (const item of list) {
      const number = sets.add();
      let hasPart = false;
      for (const { partPlan, read, link, values } of columns) {
        const value = read(item);
        if (need === 'parts') values.push(value);
        if (lacksValue(partPlan, value)) continue;
        hasPart = true;
        link(value, number);
      }
      items.push(item);
      if (!keepsAll) lacksKey.push(!hasPart);
      if (need === 'first repeat' && sets.rootOf(number) !== number) break;
    }
    return items;
  });

  // Every function reads each item's key once, in order.
  let next = 0;
  const by = (): number | undefined => {
    const item = next++;
    return keepsAll || !lacksKey[item] ? sets.rootOf(item) : undefined;
  };
  const partsAt = (index: number): unknown[] => columns.map(({ values }) => values[index]);
  return [changePlan(plan, { by, equals: undefined }), readLists, partsAt];
}

function linkerByValue(plan: Plan, sets: DisjointSets): Linker {
  const registry = createRegistry(plan);
  const firstItems: MapChain<number> = new Map();
  return (value, item) => {
    const canonical = canonicalKey(registry, value);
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
  const digests = createRegistry(changePlan(plan, { equals: undefined }));
  const buckets: MapChain<Cluster[]> = new Map();
  return (value, item) => {
    const digest = canonicalKey(digests, digestOf(plan, value));
    const map = mapFor(buckets, digest);
    const clusters = map.get(digest);
    const matched = (clusters ?? []).filter(({ values }) =>
      values.some((other) => passesEquals(plan, value, other) || passesEquals(plan, other, value)),
    );
    for (const cluster of matched) sets.join(cluster.item, item);
    if (matched[0]) matched[0].values.push(value);
    else if (clusters) clusters.push({ item, values: [value] });
    else map.set(digest, [{ item, values: [value] }]);
  };
}
