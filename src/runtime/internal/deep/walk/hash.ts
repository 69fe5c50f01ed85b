/**
 * Equal values must hash alike however they are wired: a ring of one node equals a ring of two. So
 * a hash depends only on the tree that a value unrolls to.
 *
 * - A finite tree is hashed whole.
 * - A value that leads into a cycle is hashed to `CYCLE_LEVELS`, with the finite trees on the way.
 * - An endless value is hashed to `ENDLESS_LEVELS`.
 */
import { isObject } from '../../values/kind-of-value.ts';
import { addChild, emptyHash, shallowHash, type Hash } from '../hashing.ts';
import { unbox } from '../read/built-in-state.ts';
import { contentsOf } from '../read/contents.ts';
import type { ReadHiddenState } from '../read/hidden-state.ts';
import { checkDepth, depthOf, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

/** An object that leads into a cycle, or one that is still being walked. */
interface Vertex {
  /** Its hash by number of levels unrolled. The first covers the children that are finite trees. */
  readonly hashes: [number, ...number[]];
  /** The other children. */
  readonly edges: [label: number, to: Vertex][];
}

const CYCLE_LEVELS = 32;
const ENDLESS_LEVELS = 4;

/** Hashes any value without throwing, and caches the large and the cyclic objects that it meets. */
export class Hasher {
  /** Whether the value that was last hashed went past the depth limit. */
  isEndless = false;
  private readonly cache = new Map<object, number | Vertex>();
  private steps = 0;

  constructor(
    private readonly hashLeaf: Hash,
    private readonly read?: ReadHiddenState,
  ) {}

  hash(value: unknown, isEndless = false): number {
    this.isEndless = isEndless;
    if (!isObject(value)) return this.hashLeaf(value);
    this.steps = 0;
    try {
      return unroll(run(this.walk(value, 0)), CYCLE_LEVELS);
    } catch {
      // The walk was cut off at the depth limit, and has left unfinished vertices behind.
      this.cache.clear();
      return this.hash(value, true);
    }
  }

  /** Gives the hash of a finite tree, and otherwise a vertex. */
  private *walk(object: object, depth: number): Recursion<number | Vertex> {
    const { cache, hashLeaf, steps: stepsBefore } = this;
    const cached = cache.get(object);
    if (cached !== undefined) return cached;
    checkDepth(depth);
    const contents = contentsOf(object, this.read);
    if (!contents) return hashLeaf(unbox(object));

    const { classId, keys, values, unordered } = contents;
    const vertex: Vertex = { hashes: [emptyHash(classId)], edges: [] };
    const { hashes, edges } = vertex;
    // A hash that is cut short must not be cached, so it counts no steps.
    if (!this.isEndless) this.steps += values.length;
    else if (depth === ENDLESS_LEVELS) return hashes[0];
    if (this.steps > FEW_STEPS) cache.set(object, vertex);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const label = keys ? shallowHash(keys[index]) : unordered ? -1 : index;
      const child = isObject(value)
        ? yield this.walk(value, depthOf(value, object, keys?.[index], depth))
        : hashLeaf(value);
      if (isObject(child)) edges.push([label, child]);
      else hashes[0] = addChild(hashes[0], label, child);
    }

    const result = edges.length > 0 ? vertex : hashes[0];
    if (result === vertex || this.steps - stepsBefore > FEW_STEPS) cache.set(object, result);
    else cache.delete(object);
    return result;
  }
}

function unroll(vertex: number | Vertex, levels: number): number {
  if (!isObject(vertex)) return vertex;
  const { hashes, edges } = vertex;
  return (hashes[levels] ??= edges.reduce(
    (hash, [label, to]) => addChild(hash, label, unroll(to, levels - 1)),
    hashes[0],
  ));
}
