import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { canonicalKey, needsToken } from '../canonical/canonical-key.ts';
import { mapFor, type MapChain } from '../canonical/map-chain.ts';
import { releaseToken } from '../canonical/token-upkeep.ts';
import type { Token, TokenTable } from '../canonical/tokens.ts';

/** Node and browsers both have it. Unlike `Date.now`, it does not jump when the clock is set. */
declare const performance: { now(): number };

/** A link in a ring. A Map's own order would do, but finding its oldest key takes linear time. */
class Sighting {
  older: Sighting = this;
  newer: Sighting = this;

  constructor(
    readonly canonical: unknown,
    readonly isToken: boolean,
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

/** Makes a function that tells whether a key is new, and forgets keys as `window` and `ttl` say. */
export function recentKeyTest(plan: Plan): (key: unknown) => boolean {
  const { caller, window = Infinity, ttl = Infinity } = plan;
  if (!(window > 0 && Math.floor(window) === window)) {
    throw badArgument(caller, 'window', 'a positive integer', window);
  }
  if (!(ttl > 0)) throw badArgument(caller, 'ttl', 'a positive number of milliseconds', ttl);

  const tokens: TokenTable = new Map();
  const sightings: MapChain<Sighting> = new Map();
  /** Stands between the newest sighting and the oldest, and never expires. */
  const ends = new Sighting(undefined, false, Infinity);
  let count = 0;

  function forget(sighting: Sighting): void {
    const { canonical, isToken } = sighting;
    mapFor(sightings, canonical).delete(canonical);
    if (isToken) releaseToken(tokens, canonical as Token); // As just checked.
    sighting.unlink();
    count--;
  }

  return (key) => {
    const now = ttl === Infinity ? 0 : performance.now();
    while (ends.newer.expiry <= now) forget(ends.newer);
    for (;;) {
      const canonical = canonicalKey(tokens, plan, key);
      const map = mapFor(sightings, canonical);
      const known = map.get(canonical);
      if (!known) {
        const sighting = new Sighting(canonical, needsToken(plan, key), now + ttl);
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
