/**
 * A native Map cannot compare a key that has several parts, goes by `equals` or needs slicing. Such a
 * key is looked up in nested Maps, a level for each step, which end in a token that stands for it.
 *
 *     ['eu', 7]    'eu' -> 7 -> token
 *     ['eu', 8]         -> 8 -> token
 *     ['us', 7]    'us' -> token
 *
 * A level is added only where two keys need telling apart, since a Map for each key is costly.
 */
import type { Plan } from '../arguments/plan.ts';
import { digestOf, passesEquals, type Parts } from '../keys/compare.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { mapFor, type MapChain } from './map-chain.ts';
import { needsSlicing, seeded, slicesOf } from './native-key.ts';

export interface Token {
  readonly steps: Parts;
  /** The key that `equals` is shown. */
  key: unknown;
  /** Lets a caller tell a new token from an old one without a second lookup. */
  readonly number: number;
  /** A second key to match, where a `keep` may have changed one of the two. See `noteMerge`. */
  alias?: unknown;
  /** The next token with the same steps, which `equals` told apart from this one. */
  next?: Token | undefined;
}

export type TokenTable = MapChain<Token | TokenTable>;

export function alwaysNeedsToken(plan: Plan): boolean {
  return plan.hasParts || plan.equals !== undefined;
}

/** Gives the oldest token that matches a key. If there is none and a `number` is given, adds one. */
export function tokenFor(
  table: TokenTable,
  plan: Plan,
  key: unknown,
  number?: number,
): Token | undefined {
  const digest = digestOf(plan, key);
  const steps = digest.some(needsSlicing) ? digest.flatMap(slicesOf) : digest;
  for (let level = table, depth = 0; ;) {
    const step = seeded(steps[depth]);
    const map = mapFor(level, step);
    let found = map.get(step);
    if (found instanceof Map) {
      level = found;
      depth++;
    } else if (found && !haveSameSteps(found.steps, steps, depth + 1)) {
      // The new level is read back, so that a reactive proxy, such as Vue's, sees what goes into it.
      const deeper = map.set(step, new Map()).get(step) as TokenTable;
      deeper.set(seeded(found.steps[depth + 1]), found);
    } else {
      let older: Token | undefined;
      for (; found; found = found.next) {
        if (matches(plan, key, found)) return found;
        older = found;
      }
      if (number === undefined) return undefined;
      const token = { steps, key, number };
      if (older) older.next = token;
      else map.set(step, token);
      return token;
    }
  }
}

export function haveSameSteps(a: Parts, b: Parts, from: number): boolean {
  for (let at = from; at < a.length; at++) if (!sameValueZero(a[at], b[at])) return false;
  return true;
}

/** Whether a key matches a token that has its steps. */
export function matches(plan: Plan, key: unknown, token: Token): boolean {
  if (!plan.equals || passesEquals(plan, key, token.key)) return true;
  if (!token.alias || !passesEquals(plan, key, token.alias)) return false;
  token.key = token.alias;
  return true;
}

/**
 * A `keep` function may change either of its items in place, and with it a key that `equals` reads.
 * Nothing shows which, so both keys stand for the group, until a later one matches the unchanged.
 */
export function noteMerge(plan: Plan, token: Token, mergedKey: unknown): void {
  // A memoized comparison would not see the change, but to it a key that is unchanged adds no match.
  const mayDiffer = plan.equals?.memoized ?? !passesEquals(plan, mergedKey, token.key);
  token.alias = mayDiffer && mergedKey;
}
