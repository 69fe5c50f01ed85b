import type { Plan } from '../arguments/plan.ts';
import { isNullish } from '../values/kind-of-value.ts';
import type { Parts } from './compare.ts';

/** Whether the `missing` option applies to a key. By default, a nullish key is like any other. */
export function isMissing(plan: Plan, key: unknown): boolean {
  return plan.missing !== 'compare' && lacksValue(plan, key);
}

/** Whether a key, or any part of it, is nullish. */
export function lacksValue({ hasParts }: Plan, key: unknown): boolean {
  return hasParts ? (key as Parts).some(isNullish) : isNullish(key);
}

/**
 * Tells whether an item with a missing key is kept or dropped, or throws if the plan says so.
 * `index`, and `list` where there are several lists, place the item in the error.
 */
export function keepsMissing({ caller, missing }: Plan, index: number, list?: number): boolean {
  if (missing !== 'throw') return missing === 'keep';
  const ofList = list === undefined ? '' : ` of lists[${list}]`;
  throw new TypeError(`${caller}: missing key at index ${index}${ofList}`);
}
