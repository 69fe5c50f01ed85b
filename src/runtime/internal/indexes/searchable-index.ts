import type { Key } from '../plan.ts';
import { keyIndex, type Chains } from './key-index.ts';
import { keyTable, type KeyIndex } from './key-table.ts';
import type { Matcher } from './matcher.ts';

export interface SearchableIndex {
  readonly numberOf: KeyIndex;
  /** Stores nothing. A tolerant `equals` can match one key with several. */
  readonly forEachMatch: (key: Key, visit: (number: number) => void) => void;
}

/** Adds lookup, which `uniqueBy` does not need and so should not carry in a bundle. */
export function searchableIndex(matcher: Matcher | undefined): SearchableIndex {
  const parts: unknown[] = [];
  const table = keyTable(parts);
  const chains: Chains = [[], [], []];
  const [keys, oldest, younger] = chains;
  return {
    numberOf: keyIndex(matcher, table, chains),
    forEachMatch(key, visit) {
      if (!matcher) {
        const number = table(key, true);
        if (number * key.length < parts.length) visit(number);
        return;
      }
      let number = oldest[table(matcher.digest(key), true)];
      for (; number !== undefined; number = younger[number]) {
        const kept = keys[number];
        if (kept && matcher.confirm(key, kept)) visit(number);
      }
    },
  };
}
