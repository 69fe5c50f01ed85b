/**
 * A walk notes the objects that it meets, to find cycles and to visit what is shared only once.
 * Notes cost more than they save on small values, so a walk takes none for this many steps, and
 * keeps none on an object that took fewer.
 */
export const FEW_STEPS = 64;

const MAX_DEPTH = 500_000;

/**
 * Only code, such as a getter, can make a value endless. So a level that is made anew on each read
 * counts as this many, which ends such a walk at 2,500 levels: in a moment, and in little memory.
 */
export const COMPUTED_LEVEL = 200;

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
  // Shallow values are spared the second read. What has a child is an object.
  const isComputed = key && parentDepth > FEW_STEPS && Reflect.get(parent as object, key) !== child;
  return parentDepth + (isComputed ? COMPUTED_LEVEL : 1);
}
