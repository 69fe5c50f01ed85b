/** What a token table needs when it outlives a call: to forget keys, and to be copied. */
import { mapFor, type MapChain } from './map-chain.ts';
import { seeded } from './native-key.ts';
import type { Token, TokenTable } from './tokens.ts';

/** Takes a token out of its table, along with any level that this leaves empty. */
export function releaseToken(level: TokenTable, token: Token, depth = 0): void {
  const step = seeded(token.steps[depth]);
  const map = mapFor(level, step);
  const found = map.get(step);
  if (found instanceof Map) {
    releaseToken(found, token, depth + 1);
    if (found.size === 0 && !found.next) map.delete(step);
  } else if (found !== token) {
    let older = found;
    while (older && older.next !== token) older = older.next;
    if (older) older.next = token.next;
  } else if (token.next) map.set(step, token.next);
  else map.delete(step);
}

/** Copies a table with its tokens, and notes the copy of each token in `copies`. */
export function copyTokens(level: TokenTable, copies: MapChain<Token>): TokenTable {
  const copy: TokenTable = new Map();
  level.forEach((found, step) => {
    copy.set(step, found instanceof Map ? copyTokens(found, copies) : copyBucket(found, copies));
  });
  if (level.next) copy.next = copyTokens(level.next, copies);
  return copy;
}

function copyBucket(oldest: Token, copies: MapChain<Token>): Token {
  const copyOf = (token: Token): Token => {
    const copy = { ...token };
    mapFor(copies, token).set(token, copy);
    return copy;
  };
  const first = copyOf(oldest);
  for (let copy = first; copy.next; copy = copy.next) copy.next = copyOf(copy.next);
  return first;
}
