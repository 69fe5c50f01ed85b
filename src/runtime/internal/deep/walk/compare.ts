import { isObject } from '../../values/kind-of-value.ts';
import { unbox, type Values } from '../read/built-in-state.ts';
import { contentsOf, type Contents } from '../read/contents.ts';
import type { BreakTie } from '../read/hidden-state.ts';
import type { Hash } from './hash.ts';
import { checkDepth, COMPUTED_LEVEL, depthOf, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

export type Compare = (a: unknown, b: unknown) => boolean;

/** What is known, or for now assumed, of one object against others. */
type Verdicts = Map<unknown, boolean>;

/** Makes a comparison that remembers its verdicts on large and on cyclic pairs. */
export function createCompare(sameLeaf: Compare, hash: Hash, breakTie: BreakTie): Compare {
  const notes = new Map<unknown, Verdicts>();
  /** The notes that say "equal", oldest first. Each may rest on those before it. */
  let assumptions: { verdicts: Verdicts; other: unknown }[] = [];
  let steps = 0;

  function note(a: unknown, b: unknown, equal: boolean): void {
    const verdicts = notes.get(a) ?? new Map<unknown, boolean>();
    notes.set(a, verdicts.set(b, equal));
    if (equal) assumptions.push({ verdicts, other: b });
  }

  function* compare(a: unknown, b: unknown, depth: number): Recursion<boolean> {
    const known = a === b || notes.get(a)?.get(b);
    if (known !== undefined) return known;
    checkDepth(depth);
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || !right) return !left && !right && sameLeaf(unbox(a), unbox(b));
    const others = counterparts(left, right);
    if (!others) return false;

    const { keys, values, unordered } = left;
    const stepsBefore = steps;
    const assumedBefore = assumptions.length;
    steps += values.length;
    // A pair that is met again inside itself is equal, unless something else differs.
    const isAssumed = steps > FEW_STEPS;
    if (isAssumed) note(a, b, true);

    let equal = unordered ? yield* pairOff(values, others, depth) : samePrimitives(values, others);
    for (let index = 0; equal && !unordered && index < values.length; index++) {
      const value = values[index];
      if (isObject(value) || isObject(others[index])) {
        equal = yield compare(value, others[index], depthOf(value, a, keys?.[index], depth));
      }
    }
    if (equal && left.tieBreaker && right.tieBreaker) {
      const hidden = breakTie(left.tieBreaker);
      equal = yield compare(hidden, breakTie(right.tieBreaker), depth + COMPUTED_LEVEL);
    }

    const isSmall = steps - stepsBefore <= FEW_STEPS;
    if (!equal || isSmall) {
      for (const { verdicts, other } of assumptions.splice(assumedBefore)) verdicts.delete(other);
    }
    if (!isSmall) note(a, b, equal);
    return equal;
  }

  /** Primitives go first, since a difference among them spares the walk into everything else. */
  function samePrimitives(values: Values, others: Values): boolean {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const other = others[index];
      if (!isObject(value) && !isObject(other) && !sameLeaf(value, other)) return false;
    }
    return true;
  }

  /** Finds each member its own equal among the others, trying only those that hash alike. */
  function* pairOff(members: Values, others: Values, depth: number): Recursion<boolean> {
    const unpaired = new Map<number, unknown[]>();
    for (const other of others) {
      const key = hash(other);
      const alike = unpaired.get(key);
      if (alike) alike.push(other);
      else unpaired.set(key, [other]);
    }
    // Going backwards, members in the same order are each found at the end of their list.
    for (const member of [...members].reverse()) {
      const alike = unpaired.get(hash(member)) ?? [];
      let index = alike.length - 1;
      while (index >= 0 && !(yield compare(member, alike[index], depth + 1))) index--;
      if (index < 0) return false;
      alike.splice(index, 1);
    }
    return true;
  }

  return (a, b) => {
    assumptions = [];
    steps = 0;
    try {
      return run(compare(a, b, 0));
    } catch (error) {
      notes.clear();
      // A dedupe never compares values that hash apart, and `deepEqual(a, b)` must agree with it.
      if (hash(a) !== hash(b)) return false;
      throw error;
    }
  };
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
