import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { canonicalKey, createRegistry } from '../canonical/canonical-key.ts';
import { addIfNew, mapFor, type MapChain } from '../canonical/map-chain.ts';
import { isRegistered, release } from '../canonical/registry-upkeep.ts';

/** Node and browsers both have it. Unlike `Date.now`, it does not jump when the clock is set. */
declare const performance: { now(): number };

/** A link in a ring. A Map's own order would do, but finding its oldest key takes linear time. */
class Sighting {
  older: Sighting = this;
  newer: Sighting = this;

  constructor(
    readonly canonical: unknown,
    readonly needsRelease: boolean,
    readonly expiry: number,
  ) {}

  unlink(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  moveBefore(newer: Sighting): void {
    this.unlink();
    this.older = newer.older;
    this.newer = newer;
    this.older.newer = newer.older = this;
  }
}

/** Makes a function that remembers each key that it is given, and tells whether it was new. */
export function newKeyTest(plan: Plan): (key: unknown) => boolean {
  if (plan.window !== undefined || plan.ttl !== undefined) return recentKeyTest(plan);
  const registry = createRegistry(plan);
  const seen: MapChain<true> = new Map();
  return (key) => addIfNew(seen, canonicalKey(registry, key));
}

/** The same, but it forgets keys as `window` and `ttl` say. */
function recentKeyTest(plan: Plan): (key: unknown) => boolean {
  const { caller, window = Infinity, ttl = Infinity } = plan;
  if (!(window > 0 && Math.floor(window) === window)) {
    throw badArgument(caller, 'window', 'a positive integer', window);
  }
  if (!(ttl > 0)) throw badArgument(caller, 'ttl', 'a positive number of milliseconds', ttl);

  const registry = createRegistry(plan);
  const sightings: MapChain<Sighting> = new Map();
  /** Stands between the newest sighting and the oldest, and never expires. */
  const ends = new Sighting(undefined, false, Infinity);
  let count = 0;

  function forget(sighting: Sighting): void {
    const { canonical, needsRelease } = sighting;
    mapFor(sightings, canonical).delete(canonical);
    if (needsRelease) release(registry, canonical);
    sighting.unlink();
    count--;
  }

  return (key) => {
    const now = ttl === Infinity ? 0 : performance.now();
    while (ends.newer.expiry <= now) forget(ends.newer);
    for (;;) {
      const canonical = canonicalKey(registry, key);
      const map = mapFor(sightings, canonical);
      const known = map.get(canonical);
      if (!known) {
        const sighting = new Sighting(canonical, isRegistered(registry, key), now + ttl);
        map.set(canonical, sighting);
        sighting.moveBefore(ends);
        if (++count > window) forget(ends.newer);
        return true;
      }
      if (known.expiry > now) {
        if (window !== Infinity) known.moveBefore(ends);
        return false;
      }
      // A window orders keys by last sighting, so an expired key need not be the oldest.
      forget(known);
    }
  };
}
