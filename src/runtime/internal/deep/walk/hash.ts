/**
 * Equal values must hash alike however they are wired: a ring of one node equals a ring of two. So
 * a hash depends only on the tree that a value unrolls to.
 *
 * - A finite tree is hashed whole.
 * - A value that leads into a cycle is hashed to `CYCLE_LEVELS`, with the finite trees on the way.
 * - An endless value is hashed to `ENDLESS_LEVELS`.
 */
import { hashKey, SEED } from '../../values/hash-key.ts';
import { isObject } from '../../values/kind-of-value.ts';
import { childHash } from '../child-hash.ts';
import { unbox } from '../read/built-in-state.ts';
import { contentsOf, type Contents } from '../read/contents.ts';
import { checkDepth, depthOf, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

export type Hash = (value: unknown) => number;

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

/** Makes a hash that never throws, and remembers the large and the cyclic objects that it meets. */
export function createHash(hashLeaf: Hash, read = contentsOf): Hash {
  const notes = new Map<object, number | Vertex>();
  let steps = 0;

  /** Gives the hash of a finite tree, and otherwise a vertex. */
  function* explore(object: object, depth: number): Recursion<number | Vertex> {
    const known = notes.get(object);
    if (known !== undefined) return known;
    checkDepth(depth);
    const contents = read(object);
    if (!contents) return hashLeaf(unbox(object));

    const { keys, values } = contents;
    const vertex: Vertex = { hash: emptyHash(contents), edges: [], unrolled: [] };
    const stepsBefore = steps;
    steps += values.length;
    const isNoted = steps > FEW_STEPS;
    if (isNoted) notes.set(object, vertex);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const label = labelOf(contents, index);
      const child = isObject(value)
        ? yield explore(value, depthOf(value, object, keys?.[index], depth))
        : hashLeaf(value);
      if (typeof child === 'number') vertex.hash = (vertex.hash + childHash(label, child)) | 0;
      else vertex.edges.push({ label, to: child });
    }

    const result = vertex.edges.length > 0 ? vertex : vertex.hash;
    if (result === vertex || steps - stepsBefore > FEW_STEPS) notes.set(object, result);
    else if (isNoted) notes.delete(object);
    return result;
  }

  function hashTop(value: unknown, levels: number): number {
    const contents = read(value);
    if (!contents) return hashLeaf(unbox(value));
    let hash = emptyHash(contents);
    for (let index = 0; levels > 0 && index < contents.values.length; index++) {
      const child = hashTop(contents.values[index], levels - 1);
      hash = (hash + childHash(labelOf(contents, index), child)) | 0;
    }
    return hash;
  }

  return (value) => {
    if (!isObject(value)) return hashLeaf(value);
    steps = 0;
    try {
      const result = run(explore(value, 0));
      return typeof result === 'number' ? result : unroll(result, CYCLE_LEVELS);
    } catch {
      // The walk was cut off at the depth limit, and has left unfinished vertices behind.
      notes.clear();
      return hashTop(value, ENDLESS_LEVELS);
    }
  };
}

function unroll(vertex: Vertex, levels: number): number {
  if (levels === 0) return vertex.hash;
  return (vertex.unrolled[levels] ??= vertex.edges.reduce(
    (hash, { label, to }) => (hash + childHash(label, unroll(to, levels - 1))) | 0,
    vertex.hash,
  ));
}

function emptyHash({ classId }: Contents): number {
  return typeof classId === 'number' ? hashKey(classId) : SEED;
}

function labelOf({ keys, unordered }: Contents, index: number): number {
  if (keys) return hashKey(keys[index]);
  return unordered ? -1 : index;
}
