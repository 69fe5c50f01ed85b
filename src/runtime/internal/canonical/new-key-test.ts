import type { Plan } from '../arguments/plan.ts';
import { canonicalKey } from './canonical-key.ts';
import { mapFor, type MapChain } from './map-chain.ts';
import type { TokenTable } from './tokens.ts';

/** Makes a function that remembers each key for good, and tells whether it was new. */
export function newKeyTest(plan: Plan): (key: unknown) => boolean {
  const tokens: TokenTable = new Map();
  const seen: MapChain<true> = new Map();
  return (key) => {
    const canonical = canonicalKey(tokens, plan, key);
    const map = mapFor(seen, canonical);
    return map.size < map.set(canonical, true).size;
  };
}
