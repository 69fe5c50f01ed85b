import { countOf } from './lists.ts';

/** `uniqueBy` or `uniqueAdjacent`, as this entry calls them. */
type Dedupe = (positions: number[], keyAt: (position: number) => unknown) => number[];

/**
 * Deduplicates a list that a callback may change on the way. lodash then visits as many positions
 * as the list had at the start, and reads each one only when its turn comes. So the runtime is
 * given the positions, and each item is read when the runtime asks for its key.
 */
export function survivorsOf<T>(
  list: ArrayLike<T>,
  keyOf: (item: T) => unknown,
  dedupe: Dedupe,
): T[] {
  const count = countOf(list);
  const positions = new Array<number>(count);
  for (let position = 0; position < count; position++) positions[position] = position;

  // Both casts are of reads below `count`.
  const items = new Array<T>(count);
  const kept = dedupe(positions, (position) => {
    const item = list[position] as T;
    items[position] = item;
    return keyOf(item);
  });
  return kept.map((position) => items[position] as T);
}
