/**
 * A canonical key is a value that a native Map or Set compares as the plan compares keys. Nearly every
 * key is its own. Several parts, or slices, stand as a token, and a key under `equals` as an entry.
 */
import type { Plan } from '../arguments/plan.ts';
import { digestOf, passesEquals, type Parts } from '../keys/compare.ts';
import { mapFor, type MapChain } from './map-chain.ts';
import { needsSlicing, seeded, slicesOf } from './native-key.ts';
import { tokenFor, type TokenTable } from './tokens.ts';

/** What `equals` is shown of a key that was seen. */
export interface Entry {
  key: unknown;
  /** A second key to match, where a `keep` may have changed one of the two. See `noteMerge`. */
  alias?: unknown;
  /** What a key must share with this one before `equals` is asked. */
  readonly digest: unknown;
}

/** The canonical keys of one call or collection that are not their own. */
export interface Registry {
  readonly plan: Plan;
  /** Whether each key is one value, which compares as in a Set. */
  readonly isPlain: boolean;
  tokens: TokenTable | undefined;
  /** By digest, oldest first. */
  buckets: MapChain<Entry[]> | undefined;
  /** How many tokens and entries were ever made, by which a caller can tell that a key was new. */
  made: number;
}

/** The canonical key of `undefined`, which leaves that value free to mean "none". */
const UNDEFINED = {};

export function createRegistry(plan: Plan): Registry {
  const isPlain = !plan.hasParts && !plan.equals;
  return { plan, isPlain, tokens: undefined, buckets: undefined, made: 0 };
}

/** With `willAdd` false it only reads: an unregistered key gets a canonical key that no Map holds. */
export function canonicalKey(registry: Registry, key: unknown, willAdd = true): unknown {
  if (registry.isPlain && !needsSlicing(key)) return key === undefined ? UNDEFINED : seeded(key);
  return registry.plan.equals
    ? entryFor(registry, key, willAdd)
    : canonicalValue(registry, key, willAdd);
}

/** Gives the oldest entry that matches a key, or else a new one. */
function entryFor(registry: Registry, key: unknown, willAdd: boolean): Entry {
  const { plan } = registry;
  const digest = canonicalValue(registry, digestOf(plan, key), willAdd);
  for (const entry of bucketOf(registry, digest) ?? []) if (matches(plan, key, entry)) return entry;
  const entry = { key, digest };
  if (willAdd) {
    // The bucket is looked up anew, since a deletion by `equals` replaces it.
    const bucket = bucketOf(registry, digest);
    if (bucket) bucket.push(entry);
    else mapFor((registry.buckets ??= new Map()), digest).set(digest, [entry]);
    registry.made++;
  }
  return entry;
}

export function bucketOf({ buckets }: Registry, digest: unknown): Entry[] | undefined {
  return buckets && mapFor(buckets, digest).get(digest);
}

/** The canonical key of a value, or of an array of parts, that compares as in a Set. */
function canonicalValue(registry: Registry, value: unknown, willAdd: boolean): unknown {
  const { hasParts } = registry.plan;
  if (!hasParts && !needsSlicing(value)) return seeded(value);
  const given = hasParts ? (value as Parts) : [value];
  const parts = given.some(needsSlicing) ? given.flatMap(slicesOf) : given;
  if (willAdd) registry.tokens ??= new Map();
  const token = registry.tokens ? tokenFor(registry.tokens, parts, willAdd) : parts;
  if (willAdd && token === parts) registry.made++;
  return token;
}

export function matches(plan: Plan, key: unknown, entry: Entry): boolean {
  if (passesEquals(plan, key, entry.key)) return true;
  if (!entry.alias || !passesEquals(plan, key, entry.alias)) return false;
  entry.key = entry.alias;
  return true;
}

/**
 * A `keep` function may change either of its items in place, and with it a key that `equals` reads.
 * Nothing shows which, so both keys stand for the group. The next to be matched counts as unchanged.
 */
export function noteMerge(plan: Plan, entry: Entry, mergedKey: unknown): void {
  // The twin might remember the keys as they were, so `equals` itself is asked.
  entry.alias = !passesEquals(plan, mergedKey, entry.key, plan.equals) && mergedKey;
}
