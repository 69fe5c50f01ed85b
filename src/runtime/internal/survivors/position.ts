import type { Plan } from '../arguments/plan.ts';
import { valuesOf, type MapChain } from '../canonical/map-chain.ts';

/**
 * Under `position: 'last'`, where each canonical key was last seen. Moving a key to the end of a Map
 * instead, by deleting and setting it, is quadratic in V8 if one key repeats often.
 */
export type LastPlaces = MapChain<number> | undefined;

export function createLastPlaces(plan: Plan): LastPlaces {
  return plan.position === 'last' ? new Map() : undefined;
}

/** Gives a Map's values in the order that `position` asks for. `lastPlaces` has the same keys. */
export function inPosition<Value>(map: MapChain<Value>, lastPlaces: LastPlaces): Value[] {
  const values = valuesOf(map);
  if (!lastPlaces) return values;
  // A sparse array takes room only for its members, and lists them in order.
  const byPlace: Value[] = [];
  valuesOf(lastPlaces).forEach((place, at) => (byPlace[place] = values[at] as Value));
  return Object.values(byPlace);
}
