import type { Key } from '../plan.ts';
import { keyTable, type KeyIndex } from './key-table.ts';
import type { Matcher } from './matcher.ts';

/** The keys that share a digest, oldest first. */
export type Chains = readonly [
  /** By key number. */
  keys: Key[],
  /** By digest number: the key that begins the chain. */
  oldest: number[],
  /** By key number: the key after it in its chain. */
  younger: number[],
];

/** Makes an index that gives the number of the oldest key to match. */
export function keyIndex(
  matcher: Matcher | undefined,
  table = keyTable(),
  [keys, oldest, younger]: Chains = [[], [], []],
): KeyIndex {
  if (!matcher) return table;
  return (key) => {
    let number = (oldest[table(matcher.digest(key))] ??= keys.length);
    for (let kept; (kept = keys[number]); number = younger[number] ??= keys.length) {
      if (matcher.confirm(key, kept)) return number;
    }
    return keys.push(key) - 1;
  };
}
