/** What a registry needs when it outlives a call: to forget keys, and to be copied. */
import { createRegistry, type Entry, type Registry } from './canonical-key.ts';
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

/** Copies a registry, and a Map that is keyed by it. Tokens never change, so the copies share them. */
export function copyWithRegistry(
  registry: Registry,
  byCanonicalKey: MapChain<unknown>,
): [Registry, MapChain<unknown>] {
  const entries: MapChain<Entry> = new Map();
  const copyEntry = (entry: Entry): Entry => {
    const copy = { ...entry };
    mapFor(entries, entry).set(entry, copy);
    return copy;
  };
  const copy = createRegistry(registry.plan);
  copy.tokens = registry.tokens && copyTokens(registry.tokens);
  copy.buckets = registry.buckets && copyChain(registry.buckets, (bucket) => bucket.map(copyEntry));
  const copyKey = (key: unknown): unknown => mapFor(entries, key).get(key) ?? key;
  return [copy, copyChain(byCanonicalKey, (value) => value, copyKey)];
}

function copyTokens(level: TokenTable): TokenTable {
  return copyChain(level, (found) => (found instanceof Map ? copyTokens(found) : found));
}

function copyChain<Value>(
  map: MapChain<Value>,
  copyValue: (value: Value) => Value,
  copyKey = (key: unknown): unknown => key,
): MapChain<Value> {
  const copy: MapChain<Value> = new Map();
  map.forEach((value, key) => copy.set(copyKey(key), copyValue(value)));
  if (map.next) copy.next = copyChain(map.next, copyValue, copyKey);
  return copy;
}
