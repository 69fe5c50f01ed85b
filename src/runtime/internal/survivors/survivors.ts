import type { Input } from '../arguments/input.ts';
import type { List } from '../arguments/lists.ts';
import { createRegistry } from '../canonical/canonical-key.ts';
import { mapFor, setLast, valuesOf, type MapChain } from '../canonical/map-chain.ts';
import { MAX_NATIVE_SIZE } from '../canonical/native-key.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isArray } from '../values/kind-of-value.ts';
import { firstOfEach } from './first-of-each.ts';
import { DROPPED, itemKey } from './item-key.ts';
import { asResult, chooseSurvivor, DISCARDED } from './keep.ts';

/** Gives one item for each key of the lists. */
export function survivorsOf([plan, lists]: Input): unknown[] {
  const { keep, position } = plan;
  if (keep === 'first' && position === 'first' && lists.every(isArray)) {
    const itemCount = lists.reduce((sum, items) => sum + items.length, 0);
    if (itemCount < MAX_NATIVE_SIZE) return firstOfEach(plan, lists, itemCount);
  }

  const readKey = keyReader(plan.by);
  const registry = createRegistry(plan);
  const survivors: MapChain<unknown> = new Map();
  lists.forEach((items, list) => {
    forEachItem(items, (item, index) => {
      const key = readKey(item);
      const canonical = itemKey(registry, key, index, lists[1] && list);
      if (canonical === DROPPED) return;
      const map = mapFor(survivors, canonical);
      let survivor = asResult(plan, item);
      if (keep !== 'last' && map.has(canonical)) {
        if (keep === 'first' && position === 'first') return;
        survivor = chooseSurvivor(plan, map.get(canonical), survivor, key, canonical);
      }
      if (position === 'last') setLast(survivors, canonical, survivor);
      else map.set(canonical, survivor);
    });
  });
  const all = valuesOf(survivors);
  return keep === 'none' ? all.filter((survivor) => survivor !== DISCARDED) : all;
}

/** A `for...of` that has met other kinds of list is several times slower on arrays than an index. */
function forEachItem(items: List, visit: (item: unknown, index: number) => void): void {
  let index = 0;
  if (isArray(items)) for (; index < items.length; index++) visit(items[index], index);
  else for (const item of items) visit(item, index++);
}
