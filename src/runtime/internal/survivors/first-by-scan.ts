/** On a short list, comparing with each kept key costs less than setting up any table. */
import type { Reader } from '../plan.ts';

export const MAX_SCANNED_ITEMS = 16;

export function firstByScan(items: readonly unknown[], read: Reader | undefined): unknown[] {
  const survivors: unknown[] = [];
  const keys = read ? [] : survivors;
  for (const item of items) {
    const key = read ? read(item) : item === 0 ? 0 : item;
    if (keys.includes(key)) continue;
    keys.push(key);
    if (read) survivors.push(item);
  }
  return survivors;
}
