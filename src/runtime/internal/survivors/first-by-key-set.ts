/** The common call needs no record of each key, only whether it is new, and so has its own loop. */
import { KeySet } from '../indexes/key-set.ts';
import type { Reader } from '../plan.ts';

export function firstByKeySet(
  lists: readonly (readonly unknown[])[],
  read: Reader | undefined,
): unknown[] {
  const survivors: unknown[] = [];
  const seen = new KeySet(lists[0]?.length ?? 0);
  for (const items of lists) {
    // eslint-disable-next-line @typescript-eslint/prefer-for-of -- measurably faster
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (read) {
        if (seen.add(read(item))) survivors.push(item);
      } else if (seen.add(item)) survivors.push(item === 0 ? 0 : item);
    }
  }
  return survivors;
}
