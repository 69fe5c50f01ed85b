import { hashKey, mix } from '../values/hash-key.ts';
import { isObject } from '../values/kind-of-value.ts';
import { addChild } from './child-hash.ts';
import { contentsOf, type Contents } from './contents.ts';
import { MAX_NOTES, MEMORABLE_STEPS, WATCHED_DEPTH } from './effort.ts';
import { unbox } from './internal-state.ts';

/** An object being hashed. One that leads into a cycle is never finished and stays on record. */
interface Visit {
  readonly value: unknown;
  readonly contents: Contents;
  /** The child to hash next. */
  index: number;
  /** The work done below this object that no note saves. */
  steps: number;
  hash: number;
  /** Once sketched: the children that also lead into a cycle, with their labels. */
  cyclic?: [label: number, child: Visit][];
}

/** How many objects on cycles count towards one hash. */
const SKETCH_SIZE = 48;

/** Makes a hash under which deeply equal values agree, remembering large and cyclic objects. */
export function createDeepHash(hashLeaf: (leaf: unknown) => number): (value: unknown) => number {
  const notes = new Map<unknown, number | Visit>();

  /** Hashes all of a value, without recursion. If it leads into a cycle, gives its visit. */
  function hashTree(root: unknown): number | Visit {
    const path: Visit[] = [];
    let outcome = enter(root, path);
    for (let visit; (visit = path.at(-1));) {
      if (typeof outcome === 'object') {
        notes.set(visit.value, (outcome = visit));
        path.pop();
        continue;
      }
      if (outcome !== undefined) {
        visit.hash = addChild(visit.hash, labelOf(visit.contents, visit.index++), outcome);
      }
      const values = visit.contents[0];
      outcome = visit.index < values.length ? enter(values[visit.index], path) : leave(visit, path);
    }
    return outcome ?? 0;
  }

  /** Gives what is known of a value at once, or else puts a visit to it on the path. */
  function enter(value: unknown, path: Visit[]): number | Visit | undefined {
    if (!isObject(value)) return hashLeaf(value);
    const known = notes.get(value);
    if (known !== undefined) return known;
    const contents = contentsOf(value);
    if (!contents) return hashLeaf(unbox(value));
    const visit = { value, contents, index: 0, steps: 0, hash: 0 };
    if (path.push(visit) > WATCHED_DEPTH) notes.set(value, visit);
    return undefined;
  }

  function leave(visit: Visit, path: Visit[]): number {
    const hash = mix(visit.hash, visit.index);
    const steps = visit.steps + visit.index;
    if (path.length > WATCHED_DEPTH) notes.delete(visit.value);
    path.pop();
    const parent = path.at(-1);
    // Comparing Sets hashes their members, which would walk a nested Set again at every level.
    if (steps > MEMORABLE_STEPS || visit.contents[2]) notes.set(visit.value, hash);
    else if (parent) parent.steps += steps;
    return hash;
  }

  /**
   * Equal cyclic values may be wired differently, and only unroll alike. So this hashes the first
   * objects of the unrolling, dividing its budget evenly, as the order of keys must not matter.
   */
  function sketch(visit: Visit, budget: number): number {
    const cyclic = (visit.cyclic ??= splitChildren(visit));
    let { hash } = visit;
    if (cyclic.length > budget) return hash;
    for (const [label, child] of cyclic) {
      hash = addChild(hash, label, sketch(child, budget / cyclic.length - 1));
    }
    return hash;
  }

  /** Hashes the children that are trees into the visit, and lists the others. */
  function splitChildren(visit: Visit): [number, Visit][] {
    const [values, keys, unordered] = visit.contents;
    const cyclic: [number, Visit][] = [];
    // Cutting an ordered list short spares each row a walk over all its siblings.
    const limit = keys || unordered ? Infinity : SKETCH_SIZE;
    visit.hash = values.length;
    for (let index = 0; index < values.length && cyclic.length < limit; index++) {
      const label = labelOf(visit.contents, index);
      const child = hashTree(values[index]);
      if (typeof child === 'number') visit.hash = addChild(visit.hash, label, child);
      else cyclic.push([label, child]);
    }
    return cyclic;
  }

  return (value) => {
    if (notes.size > MAX_NOTES) notes.clear();
    const hash = hashTree(value);
    return typeof hash === 'number' ? hash : sketch(hash, SKETCH_SIZE);
  };
}

function labelOf([, keys, unordered]: Contents, index: number): number {
  return keys ? hashKey(keys[index]) : unordered ? 0 : mix(1, index);
}
