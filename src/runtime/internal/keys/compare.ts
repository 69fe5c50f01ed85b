import { badArgument } from '../arguments/bad-argument.ts';
import type { Equals } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { isObject } from '../values/kind-of-value.ts';

/** The key under a `by` that is an array. The casts to it rest on the plan's `hasParts`. */
export type Parts = readonly unknown[];

/** Gives the hash of a key, or an array with that of each part. Keys that hash apart never match. */
export function digestOf(plan: Plan, key: unknown): unknown {
  return plan.hasParts ? (key as Parts).map((part) => hashOf(plan, part)) : hashOf(plan, key);
}

function hashOf({ caller, hash, equals, twin }: Plan, part: unknown): unknown {
  const hashPart = hash ?? (twin ?? equals)?.hash;
  const result = hashPart ? hashPart(part) : 0;
  if (typeof result === 'number' || typeof result === 'string') return result;
  throw badArgument(caller, 'the result of hash', 'a string or number', result);
}

/** Asks `equals` about two keys, or about each pair of their parts. */
export function passesEquals(
  plan: Plan,
  candidate: unknown,
  kept: unknown,
  equals = plan.twin ?? plan.equals,
): boolean {
  return plan.hasParts
    ? (candidate as Parts).every((part, at) => isEqualPart(plan, equals, part, (kept as Parts)[at]))
    : isEqualPart(plan, equals, candidate, kept);
}

function isEqualPart(
  plan: Plan,
  equals: Equals | undefined,
  candidate: unknown,
  kept: unknown,
): boolean {
  const verdict = equals?.(candidate, kept);
  // A promise is truthy, so an async `equals` would delete every row but one.
  if (isObject(verdict) && 'then' in verdict) {
    throw badArgument(plan.caller, 'the result of equals', 'a boolean', verdict);
  }
  return !!verdict;
}
