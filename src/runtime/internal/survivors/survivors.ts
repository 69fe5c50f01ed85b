import type { Input } from '../arguments/input.ts';
import type { List } from '../arguments/lists.ts';
import { createRegistry } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
import { isOwnCanonicalKey, MAX_NATIVE_SIZE } from '../canonical/native-key.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isArray } from '../values/kind-of-value.ts';
import { firstOfEach } from './first-of-each.ts';
import { itemKey } from './item-key.ts';
import { asResult, chooseSurvivor, DISCARDED } from './keep.ts';
import { createLastPlaces, inPosition } from './position.ts';

/** Gives one item for each key of the lists. */
export function survivorsOf([plan, lists]: Input): unknown[] {
  const { keep, position } = plan;
  if (keep === 'first' && position === 'first' && lists.every(isArray)) {
    const itemCount = lists.reduce((sum, items) => sum + items.length, 0);
    if (itemCount < MAX_NATIVE_SIZE) return firstOfEach(plan, lists, itemCount);
  }

  const readKey = keyReader(plan.by);
  const registry = createRegistry(plan);
  const { isPlain } = registry;
  const survivors: MapChain<unknown> = new Map();
  const lastPlaces = createLastPlaces(plan);
  const keepsLast = keep === 'last';
  let place = 0;
  /** Until a survivor is `undefined`, one `get` tells both whether a key is known and what it has. */
  let holdsUndefined = false;
  lists.forEach((items, list) => {
    forEachItem(items, (item, index) => {
      const key = readKey(item);
      // Most keys stand for themselves, and are spared the two calls.
      let canonical = key;
      let survivor = item;
      if (!isPlain || !isOwnCanonicalKey(key)) {
        canonical = itemKey(registry, key, index, lists[1] && list);
        if (canonical === undefined) return;
        survivor = asResult(plan, item);
      }
      if (lastPlaces !== undefined) mapFor(lastPlaces, canonical).set(canonical, place++);
      const map = mapFor(survivors, canonical);
      if (!keepsLast) {
        const kept = map.get(canonical);
        if (kept !== undefined || (holdsUndefined && map.has(canonical))) {
          survivor = chooseSurvivor(plan, kept, survivor, key, canonical);
          if (Object.is(survivor, kept)) return;
        }
        if (survivor === undefined) holdsUndefined = true;
      }
      map.set(canonical, survivor);
    });
  });
  const all = inPosition(survivors, lastPlaces);
  return keep === 'none' ? all.filter((survivor) => survivor !== DISCARDED) : all;
}

/** A `for...of` that has met other kinds of list is several times slower on arrays than an index. */
function forEachItem(items: List, visit: (item: unknown, index: number) => void): void {
  let index = 0;
  if (isArray(items)) for (; index < items.length; index++) visit(items[index], index);
  else for (const item of items) visit(item, index++);
}
