import { MAX_NATIVE_SIZE } from './native-key.ts';

/** A Map with no limit on its size: a full one is followed by another. New keys go into the last. */
export interface MapChain<Value> extends Map<unknown, Value> {
  next?: MapChain<Value>;
}

/** Gives the Map that has the key, or else the one that should take it. */
export function mapFor<Value>(map: MapChain<Value>, key: unknown): Map<unknown, Value> {
  const isOpen = !map.next && map.size < MAX_NATIVE_SIZE;
  return isOpen || map.has(key) ? map : mapFor((map.next ??= new Map<unknown, Value>()), key);
}

/** Adds a key, and tells whether it was new. `has` and then `set` would look it up twice. */
export function addIfNew(seen: MapChain<true>, key: unknown): boolean {
  const map = mapFor(seen, key);
  return map.size < map.set(key, true).size;
}

export function valuesOf<Value>(map: MapChain<Value>): Value[] {
  const values = [...map.values()];
  return map.next ? values.concat(valuesOf(map.next)) : values;
}
