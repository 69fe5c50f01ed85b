/**
 * The common call: arrays, one key, no options. It only needs to know whether a key is new, and
 * asks the table that is fastest for the key's kind. The choice is written into the loop because
 * behind a method it cost as much as the lookup.
 */
import { addMembers, doubled } from '../indexes/integer-table.ts';
import { keyTable } from '../indexes/key-table.ts';
import { suitsNativeSet } from '../indexes/native-limits.ts';
import { itself } from '../keys/key-readers.ts';
import type { Reader } from '../plan.ts';

/** Allocating a table costs as much as 200 lookups, so each call leaves its first to the next. */
let spareTable: Int32Array | undefined;

export function firstByTables(lists: readonly (readonly unknown[])[], read: Reader): unknown[] {
  const keyless = read === itself;
  const survivors: unknown[] = [];
  const native = new Set<unknown>();
  const numberOf = keyTable();
  const firstTable = spareTable ?? new Int32Array(4096);
  // A key function may deduplicate too.
  spareTable = undefined;
  let integers = firstTable;
  let blockCount = 0;
  let nativeCount = 0;
  let otherCount = 0;
  for (const items of lists) {
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- measurably faster
    for (let index = 0; index < items.length; index++) {
      let item = items[index];
      const key = keyless ? item : read(item);
      if (typeof key === 'number' && (key | 0) === key) {
        const member = 1 << key;
        const before = addMembers(integers, key >> 5, member);
        if (before & member) continue;
        if (!before && ++blockCount * 4 > integers.length) integers = doubled(integers);
        // A Set gives `-0` back as `0`.
        if (keyless) item = key | 0;
      } else if (suitsNativeSet(key, nativeCount)) {
        if (native.add(key).size === nativeCount) continue;
        nativeCount++;
      } else {
        if (native.has(key) || numberOf([key]) < otherCount) continue;
        otherCount++;
      }
      survivors.push(item);
    }
  }
  spareTable = blockCount ? firstTable.fill(0) : firstTable;
  return survivors;
}
