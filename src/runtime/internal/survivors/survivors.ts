import type { Input } from '../arguments/input.ts';
import { forEachItem } from '../arguments/lists.ts';
import { canonicalKey } from '../canonical/canonical-key.ts';
import { mapFor, setLast, valuesOf, type MapChain } from '../canonical/map-chain.ts';
import { MAX_NATIVE_SIZE } from '../canonical/native-key.ts';
import type { TokenTable } from '../canonical/tokens.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { isArray } from '../values/kind-of-value.ts';
import { firstOfEach } from './first-of-each.ts';
import { asResult, chooseSurvivor, DISCARDED } from './keep.ts';

/** Gives one item for each key of the lists. */
export function survivorsOf([plan, lists]: Input): unknown[] {
  const { keep, position } = plan;
  if (keep === 'first' && position === 'first' && lists.every(isArray)) {
    const itemCount = lists.reduce((sum, items) => sum + items.length, 0);
    if (itemCount < MAX_NATIVE_SIZE) return firstOfEach(plan, lists, itemCount);
  }

  const readKey = keyReader(plan.by);
  const tokens: TokenTable = new Map();
  const survivors: MapChain<unknown> = new Map();
  lists.forEach((items, list) => {
    forEachItem(items, (item, index) => {
      const key = readKey(item);
      const lacksKey = isMissing(plan, key);
      if (lacksKey && !keepsMissing(plan, index, lists[1] && list)) return;
      const canonical = lacksKey ? {} : canonicalKey(tokens, plan, key);
      const map = mapFor(survivors, canonical);
      const next = asResult(plan, item);
      const isRepeat = keep !== 'last' && map.has(canonical);
      const survivor = isRepeat
        ? chooseSurvivor(plan, map.get(canonical), next, key, canonical)
        : next;
      if (position === 'last') setLast(survivors, canonical, survivor);
      else map.set(canonical, survivor);
    });
  });
  return valuesOf(survivors).filter((survivor) => survivor !== DISCARDED);
}
