/** What a registry needs when it outlives a call: to forget keys, and to be copied. */
import type { Entry, Registry } from './canonical-key.ts';
import { mapFor, type MapChain } from './map-chain.ts';
import { needsSlicing, seeded } from './native-key.ts';
import type { Token, TokenTable } from './tokens.ts';

/** Whether the canonical key of this key takes room in the registry. */
export function isRegistered({ isPlain }: Registry, key: unknown): boolean {
  return !isPlain || needsSlicing(key);
}

/** Forgets a registered canonical key, which under `equals` is an entry and otherwise a token. */
export function release({ tokens, buckets }: Registry, canonical: unknown): void {
  let token = canonical;
  if (buckets) {
    const entry = canonical as Entry;
    const map = mapFor(buckets, entry.digest);
    const others = map.get(entry.digest)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) {
      map.set(entry.digest, others);
      return;
    }
    map.delete(entry.digest);
    token = entry.digest;
  }
  if (tokens && Array.isArray(token)) releaseToken(tokens, token, 0);
}

/** Takes a token out of its table, along with any level that this leaves empty. */
function releaseToken(level: TokenTable, token: Token, depth: number): void {
  const part = seeded(token[depth]);
  const map = mapFor(level, part);
  const found = map.get(part);
  if (found instanceof Map) {
    releaseToken(found, token, depth + 1);
    if (found.size > 0 || found.next) return;
  }
  map.delete(part);
}

/** The copy has the same canonical keys, and from here on goes its own way. */
export function copyRegistry(registry: Registry): Registry {
  const { tokens, buckets } = registry;
  return {
    ...registry,
    tokens: tokens && copyTokens(tokens),
    buckets: buckets && copyChain(buckets, (bucket) => [...bucket]),
  };
}

function copyTokens(level: TokenTable): TokenTable {
  return copyChain(level, (found) => (found instanceof Map ? copyTokens(found) : found));
}

export function copyChain<Value>(
  map: MapChain<Value>,
  copyValue = (value: Value): Value => value,
): MapChain<Value> {
  const copy: MapChain<Value> = new Map();
  map.forEach((value, key) => copy.set(key, copyValue(value)));
  if (map.next) copy.next = copyChain(map.next, copyValue);
  return copy;
}
