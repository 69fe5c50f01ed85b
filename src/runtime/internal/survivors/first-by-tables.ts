/**
 * The common call: arrays, one key, no options. It only needs to know whether a key is new, and
 * asks the table that is fastest for the key's kind. The choice is written into the loop because
 * behind a method it cost as much as the lookup.
 */
import { addInteger, resized } from '../indexes/integer-table.ts';
import { keyTable } from '../indexes/key-table.ts';
import { suitsNativeSet } from '../indexes/native-limits.ts';
import { itself } from '../keys/key-readers.ts';
import type { Reader } from '../plan.ts';

export function firstByTables(lists: readonly (readonly unknown[])[], read: Reader): unknown[] {
  const keyless = read === itself;
  const survivors: unknown[] = [];
  const native = new Set<unknown>();
  const numberOf = keyTable();
  let integers: Int32Array = new Int32Array();
  let integerCount = 0;
  let nativeCount = 0;
  let otherCount = 0;
  for (const items of lists) {
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- measurably faster
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const key = keyless ? item : read(item);
      if (typeof key === 'number' && (key | 0) === key && key) {
        if (integerCount * 2 >= integers.length) {
          integers = resized(integers, integers.length * 4 || (items.length > 512 ? 4096 : 256));
        }
        if (!addInteger(integers, key)) continue;
        integerCount++;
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
  // A Set gives `-0` back as `0`. Mending that in the loop would slow every item.
  if (keyless && survivors.includes(0)) survivors[survivors.indexOf(0)] = 0;
  return survivors;
}
