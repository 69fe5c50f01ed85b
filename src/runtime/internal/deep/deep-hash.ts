import { hashKey, mix } from '../indexes/hash-key.ts';
import { isObject } from '../kind-of-value.ts';
import { contentsOf, type Contents } from './contents.ts';
import { MAX_NOTES, MEMORABLE_STEPS, WATCHED_DEPTH } from './effort.ts';
import { unbox } from './internal-state.ts';

/** An object being hashed. One that leads into a cycle is never finished and stays on record. */
interface Visit {
  readonly object: unknown;
  readonly contents: Contents;
  readonly parent: Visit | undefined;
  readonly depth: number;
  index: number;
  steps: number;
  hash: number;
  /** Once sketched: the children that also lead into a cycle, by position. */
  cyclic: [index: number, child: Visit][] | undefined;
}

/** How many objects on cycles count towards one hash. */
const SKETCH_SIZE = 48;

/** Makes a hash under which deeply equal values agree, remembering large and cyclic objects. */
export function createDeepHash(hashLeaf: (leaf: unknown) => number): (value: unknown) => number {
  const notes = new Map<unknown, number | Visit>();

  /** Hashes all of a value, without recursion. Stops at the first cycle and gives its visit. */
  function hashTree(value: unknown): number | Visit {
    let visit: Visit | undefined;
    for (;;) {
      let hash = isObject(value) ? notes.size > 0 && notes.get(value) : hashLeaf(value);
      if (typeof hash === 'object') {
        for (; visit; visit = visit.parent) notes.set(visit.object, (hash = visit));
        return hash;
      }
      if (typeof hash !== 'number') {
        const contents = contentsOf(value);
        if (contents) {
          const depth: number = visit ? visit.depth + 1 : 0;
          // prettier-ignore
          visit = { object: value, contents, parent: visit, depth, index: 0, steps: 0, hash: 0, cyclic: undefined };
          if (depth > WATCHED_DEPTH) notes.set(value, visit);
        } else hash = hashLeaf(unbox(value));
      }
      for (;;) {
        if (!visit) return hash as number;
        if (typeof hash === 'number') {
          visit.hash = addChild(visit.hash, visit.contents, visit.index++, hash);
        }
        if (visit.index < visit.contents.values.length) break;
        hash = mix(visit.hash, visit.index);
        const steps = visit.steps + visit.index;
        if (steps > MEMORABLE_STEPS) notes.set(visit.object, hash);
        else {
          if (visit.depth > WATCHED_DEPTH) notes.delete(visit.object);
          if (visit.parent) visit.parent.steps += steps;
        }
        visit = visit.parent;
      }
      value = visit.contents.values[visit.index];
    }
  }

  /**
   * Equal cyclic values may be wired differently, and only unroll alike. So this hashes the first
   * objects of the unrolling, dividing its budget evenly, as the order of keys must not matter.
   */
  function sketch(visit: Visit, budget: number): number {
    const { contents } = visit;
    const cyclic = (visit.cyclic ??= splitChildren(visit));
    let { hash } = visit;
    if (cyclic.length > budget) return hash;
    for (const [index, child] of cyclic) {
      hash = addChild(hash, contents, index, sketch(child, budget / cyclic.length - 1));
    }
    return hash;
  }

  /** Hashes the children that are trees into the visit, and lists the others. */
  function splitChildren(visit: Visit): [number, Visit][] {
    const { contents } = visit;
    const cyclic: [number, Visit][] = [];
    // Cutting an ordered list short spares each row a walk over all its siblings.
    const limit = contents.keys || contents.unordered ? Infinity : SKETCH_SIZE;
    visit.hash = contents.values.length;
    for (let index = 0; index < contents.values.length && cyclic.length < limit; index++) {
      const child = hashTree(contents.values[index]);
      if (typeof child === 'number') visit.hash = addChild(visit.hash, contents, index, child);
      else cyclic.push([index, child]);
    }
    return cyclic;
  }

  return (value) => {
    if (notes.size > MAX_NOTES) notes.clear();
    const hash = hashTree(value);
    return typeof hash === 'number' ? hash : sketch(hash, SKETCH_SIZE);
  };
}

/** Children are summed, each mixed with its key or place, so the order of keys does not count. */
function addChild(sum: number, contents: Contents, index: number, hash: number): number {
  const { keys, unordered } = contents;
  const label = keys ? hashKey(keys[index]) : unordered ? 0 : mix(1, index);
  return (sum + mix(mix(label, hash), label)) | 0;
}
