/**
 * A native Map cannot compare a key of several parts. So the parts are looked up in nested Maps, a
 * level for each, which end in a token: the first array that had those parts.
 *
 *     'eu' -> 7 -> ['eu', 7]
 *          -> 8 -> ['eu', 8]
 *     'us' -> ['us', 7]
 *
 * A level is added only where two keys need telling apart, since a Map for each key is costly.
 */
import { sameValueZero } from '../values/same-value-zero.ts';
import { mapFor, type MapChain } from './map-chain.ts';
import { seeded } from './native-key.ts';

export type Token = readonly unknown[];
export type TokenTable = MapChain<Token | TokenTable>;

/** Gives the token with these parts. If there is none, they become it, and are stored if `willAdd`. */
export function tokenFor(table: TokenTable, parts: Token, willAdd: boolean): Token {
  for (let level = table, depth = 0; ;) {
    const part = seeded(parts[depth]);
    const map = mapFor(level, part);
    const found = map.get(part);
    if (found === undefined) {
      if (willAdd) map.set(part, parts);
      return parts;
    }
    if (found instanceof Map) {
      level = found;
      depth++;
    } else if (haveSameParts(found, parts, depth + 1)) {
      return found;
    } else {
      // The new level is read back, so that a reactive proxy, such as Vue's, sees what goes into it.
      const deeper = map.set(part, new Map()).get(part) as TokenTable;
      deeper.set(seeded(found[depth + 1]), found);
    }
  }
}

export function haveSameParts(a: Token, b: Token, from = 0): boolean {
  for (let at = from; at < a.length; at++) if (!sameValueZero(a[at], b[at])) return false;
  return true;
}
