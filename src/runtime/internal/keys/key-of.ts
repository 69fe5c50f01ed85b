import { isNullish } from '../kind-of-value.ts';
import type { Plan } from '../plan.ts';

/** Stands for the key of an item that `missing: 'drop'` leaves out. */
export const DROPPED = Symbol();

/** Stands for the key of an item that `missing: 'keep'` lets through. It matches no key. */
export const UNMATCHED = Symbol();

/** Reads an item's key and applies `missing`. `index` and `list` place the item in an error. */
export function keyOf(plan: Plan, item: unknown, index: number, list?: number): unknown {
  const key = lookupKeyOf(plan, item);
  if (key !== UNMATCHED || plan.options.missing === 'keep') return key;
  if (plan.options.missing === 'drop') return DROPPED;
  const place = list === undefined ? index : `${index} of lists[${list}]`;
  throw new TypeError(`${plan.caller}: missing key at index ${place}`);
}

/** Reads the key of an item that is only looked for: a missing one is simply not found. */
export function lookupKeyOf({ read, composite, options }: Plan, item: unknown): unknown {
  const { missing = 'compare' } = options;
  const key = read ? read(item) : item;
  if (missing === 'compare') return key;
  // The reader of a composite key always gives an array.
  return (composite ? (key as unknown[]).some(isNullish) : isNullish(key)) ? UNMATCHED : key;
}

/** An item as it appears in a result: where we stand in for a Set, `-0` becomes `0`. */
export function asResult(plan: Plan, item: unknown): unknown {
  return item === 0 && !plan.read && !plan.options.equals ? 0 : item;
}
