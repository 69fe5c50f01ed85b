import { ownProperty } from '../read/class-of.ts';

/**
 * A walk caches the objects that it meets, to find cycles and to visit what is shared only once.
 * That costs more than it saves on small values, so it caches nothing for this many steps, and
 * keeps no object that took fewer.
 */
export const FEW_STEPS = 64;

const MAX_DEPTH = 500_000;

/*
 * A value is endless if reading it keeps making new objects. A cycle is not endless. Only code, such
 * as a getter, can do that, so levels that code gives count as several each, which ends such a walk
 * in a moment and in little memory.
 */

/** Made anew on each read: 2,500 of these reach the limit. */
export const COMPUTED_LEVEL = 200;

/** Read through a getter that keeps its answer, as an observable's does: 25,000 reach the limit. */
const GETTER_LEVEL = 20;

/** An endless member of a Set or a Map, which is walked anew at every level: 10 reach the limit. */
export const ENDLESS_MEMBER_LEVEL = 50_000;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(
      'deepEqual: a value is deeper than 500000 levels, or 2500 made by getters',
    );
  }
}

/** Gives the depth of `child`, which was read from `parent`. An element has no `key`. */
export function depthOf(
  child: unknown,
  parent: unknown,
  key: PropertyKey | undefined,
  parentDepth: number,
): number {
  // Shallow values are spared the second read.
  if (key === undefined || parentDepth <= FEW_STEPS) return parentDepth + 1;
  const object = parent as object; // What has a child is an object.
  if (Reflect.get(object, key) !== child) return parentDepth + COMPUTED_LEVEL;
  return parentDepth + (ownProperty(object, key)?.get ? GETTER_LEVEL : 1);
}
