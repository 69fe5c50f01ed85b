import { isObject } from '../values/kind-of-value.ts';
import { classOf } from './class-of.ts';
import { contentsOf, type Contents } from './contents.ts';
import { MAX_NOTES, MEMORABLE_STEPS, WATCHED_DEPTH } from './effort.ts';
import { unbox, type Values } from './internal-state.ts';

/** Yields each pair of children that it needs a verdict on, so that depth takes no call stack. */
type Comparison = Generator<[unknown, unknown], boolean, boolean>;

/** What is known, or for now assumed, of one object against others. */
type Verdicts = Map<unknown, boolean>;

export function createDeepCompare(
  sameLeaf: (a: unknown, b: unknown) => boolean,
  hash: (value: unknown) => number,
): (a: unknown, b: unknown) => boolean {
  const notes = new Map<unknown, Verdicts>();
  /** The "equal" notes of this comparison, which fall if an assumption behind them does. */
  let trail: [Verdicts, unknown][];
  let steps: number;
  let depth: number;

  function note(a: unknown, b: unknown, verdict: boolean): void {
    const verdicts = notes.get(a) ?? new Map<unknown, boolean>();
    notes.set(a, verdicts.set(b, verdict));
    if (verdict) trail.push([verdicts, b]);
  }

  function* compare(a: unknown, b: unknown): Comparison {
    const known = notes.get(a)?.get(b);
    if (known !== undefined) return known;
    const left = contentsOf(a);
    const right = contentsOf(b);
    if (!left || !right) return !left && !right && sameLeaf(unbox(a), unbox(b));
    const [leftValues, leftKeys, unordered] = left;
    const { length } = leftValues;
    // Only objects have contents.
    if (length !== right[0].length || classOf(a as object) !== classOf(b as object)) return false;

    const stepsBefore = steps;
    const trailBefore = trail.length;
    // A pair met again inside itself is equal unless something else differs.
    const watched = depth > WATCHED_DEPTH;
    if (watched) note(a, b, true);
    steps += length;
    let equal: boolean;
    if (unordered) equal = yield* compareMembers(leftValues, right[0]);
    else {
      const values = alignedValues(leftKeys, right);
      equal = !!values;
      for (let index = 0; values && equal && index < length; index++) {
        const x = leftValues[index];
        const y = values[index];
        equal = x === y || (isObject(x) || isObject(y) ? yield [x, y] : sameLeaf(x, y));
      }
    }
    if (!equal) for (const [verdicts, other] of trail.splice(trailBefore)) verdicts.delete(other);
    if (watched || steps - stepsBefore > MEMORABLE_STEPS) note(a, b, equal);
    return equal;
  }

  /** Pairs off the members of two Sets, trying only those that hash alike. */
  function* compareMembers(left: Values, right: Values): Comparison {
    const unpaired = new Map<number, unknown[]>();
    for (const member of right) {
      const key = hash(member);
      const alike = unpaired.get(key);
      if (alike) alike.push(member);
      else unpaired.set(key, [member]);
    }
    for (const member of [...left].reverse()) {
      const alike = unpaired.get(hash(member)) ?? [];
      let index = alike.length - 1;
      while (index >= 0 && member !== alike[index] && !(yield [member, alike[index]])) index--;
      if (index < 0) return false;
      alike.splice(index, 1);
    }
    return true;
  }

  return (a, b) => {
    if (notes.size > MAX_NOTES) notes.clear();
    trail = [];
    steps = 0;
    const waiting: Comparison[] = [];
    let verdict = true;
    for (let current: Comparison | undefined = compare(a, b); current;) {
      depth = waiting.length;
      const result: IteratorResult<[unknown, unknown], boolean> = current.next(verdict);
      if (result.done) {
        verdict = result.value;
        current = waiting.pop();
      } else {
        waiting.push(current);
        current = compare(...result.value);
      }
    }
    return verdict;
  };
}

/** Gives the right side's values in the order of the left's keys, if it has the same keys. */
function alignedValues(keys: Contents[1], [values, rightKeys]: Contents): Values | undefined {
  if (!keys || !rightKeys) return keys === rightKeys ? values : undefined;
  if (keys.every((key, index) => key === rightKeys[index])) return values;
  const fields = new Map(rightKeys.map((key, index) => [key, values[index]]));
  return keys.every((key) => fields.has(key)) ? keys.map((key) => fields.get(key)) : undefined;
}
