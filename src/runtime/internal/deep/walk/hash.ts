/**
 * Equal values must hash alike however they are wired: a ring of one node equals a ring of two. So
 * a hash depends only on the tree that a value unrolls to.
 *
 * - A finite tree is hashed whole.
 * - A value that leads into a cycle is hashed to `CYCLE_LEVELS`, with the finite trees on the way.
 * - An endless value is hashed to `ENDLESS_LEVELS`.
 */
import { hashKey } from '../../values/hash-key.ts';
import { isObject } from '../../values/kind-of-value.ts';
import { addChild, emptyHash } from '../object-hash.ts';
import type { Hash } from '../plain-data.ts';
import { unbox } from '../read/built-in-state.ts';
import { contentsOf, type Contents } from '../read/contents.ts';
import { checkDepth, depthOf, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

/** An object that leads into a cycle, or one that is still being walked. */
interface Vertex {
  /** Covers the children that are finite trees. */
  hash: number;
  /** The other children. */
  readonly edges: { readonly label: number; readonly to: Vertex }[];
  /** The hash of its unrolling, by number of levels. */
  readonly unrolled: number[];
}

const CYCLE_LEVELS = 32;
const ENDLESS_LEVELS = 4;

/** Hashes any value without throwing, and remembers the large and the cyclic objects that it meets. */
export class Hasher {
  /** Whether the value that was last hashed went past the depth limit. */
  wasEndless = false;
  private readonly notes = new Map<object, number | Vertex>();
  private steps = 0;

  constructor(
    private readonly hashLeaf: Hash,
    private readonly read = contentsOf,
  ) {}

  hash(value: unknown): number {
    this.wasEndless = false;
    if (!isObject(value)) return this.hashLeaf(value);
    this.steps = 0;
    try {
      const result = run(this.explore(value, 0));
      return typeof result === 'number' ? result : unroll(result, CYCLE_LEVELS);
    } catch {
      // The walk was cut off at the depth limit, and has left unfinished vertices behind.
      this.notes.clear();
      this.wasEndless = true;
      return this.hashTop(value, ENDLESS_LEVELS);
    }
  }

  /** Gives the hash of a finite tree, and otherwise a vertex. */
  private *explore(object: object, depth: number): Recursion<number | Vertex> {
    const { notes, hashLeaf, steps: stepsBefore } = this;
    const known = notes.get(object);
    if (known !== undefined) return known;
    checkDepth(depth);
    const contents = this.read(object);
    if (!contents) return hashLeaf(unbox(object));

    const { classId, keys, values } = contents;
    const vertex: Vertex = { hash: emptyHash(classId), edges: [], unrolled: [] };
    this.steps += values.length;
    const isNoted = this.steps > FEW_STEPS;
    if (isNoted) notes.set(object, vertex);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const label = labelOf(contents, index);
      const child = isObject(value)
        ? yield this.explore(value, depthOf(value, object, keys?.[index], depth))
        : hashLeaf(value);
      if (typeof child === 'number') vertex.hash = addChild(vertex.hash, label, child);
      else vertex.edges.push({ label, to: child });
    }

    const result = vertex.edges.length > 0 ? vertex : vertex.hash;
    if (result === vertex || this.steps - stepsBefore > FEW_STEPS) notes.set(object, result);
    else if (isNoted) notes.delete(object);
    return result;
  }

  private hashTop(value: unknown, levels: number): number {
    const contents = this.read(value);
    if (!contents) return this.hashLeaf(unbox(value));
    let hash = emptyHash(contents.classId);
    for (let index = 0; levels > 0 && index < contents.values.length; index++) {
      const child = this.hashTop(contents.values[index], levels - 1);
      hash = addChild(hash, labelOf(contents, index), child);
    }
    return hash;
  }
}

function unroll(vertex: Vertex, levels: number): number {
  if (levels === 0) return vertex.hash;
  let hash = vertex.unrolled[levels];
  if (hash !== undefined) return hash;
  hash = vertex.hash;
  for (const { label, to } of vertex.edges) hash = addChild(hash, label, unroll(to, levels - 1));
  vertex.unrolled[levels] = hash;
  return hash;
}

function labelOf({ keys, unordered }: Contents, index: number): number {
  if (keys) return hashKey(keys[index]);
  return unordered ? -1 : index;
}
