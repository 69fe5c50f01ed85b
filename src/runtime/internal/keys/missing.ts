import type { Plan } from '../arguments/plan.ts';
import { isNullish } from '../values/kind-of-value.ts';

/** Whether the `missing` option applies to a key. By default, a nullish key is like any other. */
export function isMissing(plan: Plan, key: unknown): boolean {
  return isNullish(key) && plan.options.missing !== 'compare';
}

/**
 * Tells whether an item with a missing key is kept or dropped, or throws if the plan says so.
 * `index`, and `list` where there are several lists, place the item in the error.
 */
export function keepsMissing({ caller, options }: Plan, index: number, list?: number): boolean {
  if (options.missing !== 'throw') return options.missing === 'keep';
  const place = list === undefined ? index : `${index} of lists[${list}]`;
  throw new TypeError(`${caller}: missing key at index ${place}`);
}
