import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { isObject } from '../values/kind-of-value.ts';

/** The key under a `by` that is an array. The casts to it rest on the plan's `hasParts`. */
export type Parts = readonly unknown[];

/**
 * Gives the values that two keys must share, as in a Set, in order to match: the parts of the key,
 * or under `equals` their hashes.
 */
export function digestOf(plan: Plan, key: unknown): Parts {
  if (!plan.hasParts) return [plan.equals ? hashOf(plan, key) : key];
  return plan.equals ? (key as Parts).map((part) => hashOf(plan, part)) : (key as Parts);
}

function hashOf({ caller, hash, equals }: Plan, part: unknown): unknown {
  const hashPart = hash ?? equals?.hash;
  const result = hashPart ? hashPart(part) : 0;
  if (typeof result === 'number' || typeof result === 'string') return result;
  throw badArgument(caller, 'the result of hash', 'a string or number', result);
}

/** Whether two keys with the same digest match. */
export function passesEquals(plan: Plan, candidate: unknown, kept: unknown): boolean {
  return plan.hasParts && plan.equals
    ? (candidate as Parts).every((part, at) => isEqualPart(plan, part, (kept as Parts)[at]))
    : isEqualPart(plan, candidate, kept);
}

function isEqualPart({ caller, equals }: Plan, candidate: unknown, kept: unknown): boolean {
  const verdict = !equals || equals(candidate, kept);
  // A promise is truthy, so an async `equals` would delete every row but one.
  if (isObject(verdict) && 'then' in verdict) {
    throw badArgument(caller, 'the result of equals', 'a boolean', verdict);
  }
  return !!verdict;
}
