import { isObject } from '../../values/kind-of-value.ts';
import type { Compare } from '../plain-data.ts';
import { unbox, type Values } from '../read/built-in-state.ts';
import { contentsOf, type Contents } from '../read/contents.ts';
import type { ReadHiddenState } from '../read/hidden-state.ts';
import type { Hasher } from './hash.ts';
import { checkDepth, COMPUTED_LEVEL, depthOf, ENDLESS_MEMBER_LEVEL, FEW_STEPS } from './limits.ts';
import { run, type Recursion } from './recursion.ts';

/** What is known, or for now assumed, of one object against others. */
type Verdicts = Map<unknown, boolean>;

/** Compares any two values, and remembers its verdicts on large and on cyclic pairs. */
export class Comparer {
  private readonly notes = new Map<unknown, Verdicts>();
  /** The notes that say "equal", oldest first. Each may rest on those before it. */
  private assumptions: { verdicts: Verdicts; other: unknown }[] = [];
  private steps = 0;

  constructor(
    private readonly sameLeaf: Compare,
    private readonly hasher: Hasher,
    private readonly readHiddenState: ReadHiddenState,
  ) {}

  equals(a: unknown, b: unknown): boolean {
    this.assumptions = [];
    this.steps = 0;
    try {
      return run(this.compare(a, b, 0));
    } catch (error) {
      this.notes.clear();
      // A dedupe never compares values that hash apart, and `deepEqual(a, b)` must agree with it.
      if (this.hasher.hash(a) !== this.hasher.hash(b)) return false;
      throw error;
    }
  }

  private *compare(a: unknown, b: unknown, depth: number): Recursion<boolean> {
    const { assumptions, steps: stepsBefore } = this;
    const known = a === b || this.notes.get(a)?.get(b);
    if (known !== undefined) return known;
    checkDepth(depth);
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || !right) return !left && !right && this.sameLeaf(unbox(a), unbox(b));
    const others = counterparts(left, right);
    if (!others) return false;

    const { keys, values, unordered } = left;
    const assumedBefore = assumptions.length;
    this.steps += values.length;
    // A pair that is met again inside itself is equal, unless something else differs.
    if (this.steps > FEW_STEPS) this.note(a, b, true);

    let equal = unordered
      ? yield* this.pairOff(values, others, depth)
      : this.samePrimitives(values, others);
    for (let index = 0; equal && !unordered && index < values.length; index++) {
      const value = values[index];
      if (isObject(value) || isObject(others[index])) {
        equal = yield this.compare(value, others[index], depthOf(value, a, keys?.[index], depth));
      }
    }
    if (equal && left.tieBreaker && right.tieBreaker) {
      const hidden = this.readHiddenState(left.tieBreaker);
      equal = yield this.compare(
        hidden,
        this.readHiddenState(right.tieBreaker),
        depth + COMPUTED_LEVEL,
      );
    }

    const isSmall = this.steps - stepsBefore <= FEW_STEPS;
    if (!equal || isSmall) {
      for (const { verdicts, other } of assumptions.splice(assumedBefore)) verdicts.delete(other);
    }
    if (!isSmall) this.note(a, b, equal);
    return equal;
  }

  private note(a: unknown, b: unknown, equal: boolean): void {
    const verdicts = this.notes.get(a) ?? new Map<unknown, boolean>();
    this.notes.set(a, verdicts.set(b, equal));
    if (equal) this.assumptions.push({ verdicts, other: b });
  }

  /** Primitives go first, since a difference among them spares the walk into everything else. */
  private samePrimitives(values: Values, others: Values): boolean {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const other = others[index];
      if (!isObject(value) && !isObject(other) && !this.sameLeaf(value, other)) return false;
    }
    return true;
  }

  /** Finds each member its own equal among the others, trying only those that hash alike. */
  private *pairOff(members: Values, others: Values, depth: number): Recursion<boolean> {
    const unpaired = new Map<number, unknown[]>();
    for (const other of others) {
      const key = this.hasher.hash(other);
      const alike = unpaired.get(key);
      if (alike) alike.push(other);
      else unpaired.set(key, [other]);
    }
    // Going backwards, members in the same order are each found at the end of their list.
    for (const member of [...members].reverse()) {
      const alike = unpaired.get(this.hasher.hash(member)) ?? [];
      const below = depth + (this.hasher.wasEndless ? ENDLESS_MEMBER_LEVEL : 1);
      let index = alike.length - 1;
      while (index >= 0 && !(yield this.compare(member, alike[index], below))) index--;
      if (index < 0) return false;
      alike.splice(index, 1);
    }
    return true;
  }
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
