/** On a short list, comparing with each kept key costs less than setting up any table. */
import { asResult } from '../keys/key-of.ts';
import type { Plan } from '../plan.ts';

export const MAX_SCANNED_ITEMS = 16;

export function firstByScan(plan: Plan, items: readonly unknown[]): unknown[] {
  const read = plan.readers[0];
  const survivors: unknown[] = [];
  const keys: unknown[] = [];
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- measurably faster
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const key = read(item);
    if (keys.includes(key)) continue;
    keys.push(key);
    survivors.push(asResult(plan, item));
  }
  return survivors;
}
