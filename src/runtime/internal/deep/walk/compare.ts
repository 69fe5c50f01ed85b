import { isObject } from '../../values/kind-of-value.ts';
import type { Compare } from '../hashing.ts';
import { unbox, type Values } from '../read/built-in-state.ts';
import { contentsOf, type Contents } from '../read/contents.ts';
import type { ReadHiddenState } from '../read/hidden-state.ts';
import type { Hasher } from './hash.ts';
import { checkDepth, COMPUTED_LEVEL, depthOf, ENDLESS_MEMBER_LEVEL, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

/** Compares any two values, and caches its verdicts on large and on cyclic pairs. */
export class Comparer {
  /** What is known, or for now assumed, of each pair. */
  private readonly cache = new Map<unknown, Map<unknown, boolean>>();
  /** The pairs that are cached as equal, oldest first. Each may rest on those before it. */
  private assumed: [unknown, unknown][] = [];
  private steps = 0;

  constructor(
    private readonly sameLeaf: Compare,
    private readonly hasher: Hasher,
    private readonly read: ReadHiddenState,
  ) {}

  equals(a: unknown, b: unknown): boolean {
    this.assumed = [];
    this.steps = 0;
    try {
      return run(this.walk(a, b, 0));
    } catch (error) {
      this.cache.clear();
      // A dedupe never compares values that hash apart, and `deepEqual(a, b)` must agree with it.
      if (this.hasher.hash(a) !== this.hasher.hash(b)) return false;
      throw error;
    }
  }

  private *walk(a: unknown, b: unknown, depth: number): Recursion<boolean> {
    const { cache, sameLeaf, assumed, steps: stepsBefore } = this;
    const cached = a === b || cache.get(a)?.get(b);
    if (cached !== undefined) return cached;
    checkDepth(depth);
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || !right) return !left && !right && sameLeaf(unbox(a), unbox(b));
    const others = counterparts(left, right);
    if (!others) return false;

    const { keys, values, unordered } = left;
    const assumedBefore = assumed.length;
    this.steps += values.length;
    // A pair that is met again inside itself is equal, unless something else differs.
    if (this.steps > FEW_STEPS) this.set(a, b, true);

    let equal = unordered
      ? yield* this.pairOff(values, others, depth)
      : samePrimitives(values, others, sameLeaf);
    for (let index = 0; equal && !unordered && index < values.length; index++) {
      const value = values[index];
      if (isObject(value) || isObject(others[index])) {
        equal = yield this.walk(value, others[index], depthOf(value, a, keys?.[index], depth));
      }
    }
    if (equal && left.tieBreaker && right.tieBreaker) {
      const hidden = this.read(left.tieBreaker);
      equal = yield this.walk(hidden, this.read(right.tieBreaker), depth + COMPUTED_LEVEL);
    }

    const isSmall = this.steps - stepsBefore <= FEW_STEPS;
    if (!equal || isSmall) {
      for (const [one, other] of assumed.splice(assumedBefore)) cache.get(one)?.delete(other);
    }
    if (!isSmall) this.set(a, b, equal);
    return equal;
  }

  private set(a: unknown, b: unknown, equal: boolean): void {
    this.cache.set(a, (this.cache.get(a) ?? new Map<unknown, boolean>()).set(b, equal));
    if (equal) this.assumed.push([a, b]);
  }

  /** Finds each member its own equal among the others, trying only those that hash alike. */
  private *pairOff(members: Values, others: Values, depth: number): Recursion<boolean> {
    const buckets = new Map<number, unknown[]>();
    for (const other of others) {
      const hash = this.hasher.hash(other);
      const bucket = buckets.get(hash) ?? [];
      bucket.push(other);
      buckets.set(hash, bucket);
    }
    // Going backwards, members in the same order are each found at the end of their bucket.
    for (const member of [...members].reverse()) {
      const bucket = buckets.get(this.hasher.hash(member)) ?? [];
      const below = depth + (this.hasher.isEndless ? ENDLESS_MEMBER_LEVEL : 1);
      let index = bucket.length - 1;
      while (index >= 0 && !(yield this.walk(member, bucket[index], below))) index--;
      if (index < 0) return false;
      bucket.splice(index, 1);
    }
    return true;
  }
}

/** Primitives go first, since a difference among them spares the walk into everything else. */
function samePrimitives(values: Values, others: Values, sameLeaf: Compare): boolean {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const other = others[index];
    if (!isObject(value) && !isObject(other) && !sameLeaf(value, other)) return false;
  }
  return true;
}

/** Gives the right side's values in the order of the left's, if class, size and keys all match. */
function counterparts(left: Contents, right: Contents): Values | undefined {
  const { keys, values } = right;
  if (left.classId !== right.classId || left.values.length !== values.length) return undefined;
  if (!left.keys || !keys) return left.keys === keys ? values : undefined;
  if (left.keys.every((key, index) => key === keys[index])) return values;
  const fields = new Map(keys.map((key, index) => [key, values[index]]));
  return left.keys.every((key) => fields.has(key))
    ? left.keys.map((key) => fields.get(key))
    : undefined;
}
