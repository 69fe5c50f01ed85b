import { isNullish } from '../values/kind-of-value.ts';
import type { Key, Plan } from '../plan.ts';
import { itself } from './key-readers.ts';

/** What stands for a missing key: an item to `'keep'` matches nothing, one to `'drop'` is left out. */
export type KeyOrFate = Key | 'keep' | 'drop';

/** Reads an item's key and applies `missing`. `index` and `list` place the item in an error. */
export function keyOf(plan: Plan, item: unknown, index: number, list?: number): KeyOrFate {
  const key = readKey(plan, item);
  const { missing } = plan.options;
  if (!missing || !key.some(isNullish)) return key;
  if (missing !== 'throw') return missing;
  const place = list === undefined ? index : `${index} of lists[${list}]`;
  throw new TypeError(`${plan.caller}: missing key at index ${place}`);
}

/** Array literals are built much faster than `map` builds one, so the usual lengths have theirs. */
export function readKey({ readers }: Plan, item: unknown): Key {
  const first = readers[0];
  const second = readers[1];
  if (readers.length > 2) return readers.map((read) => read(item));
  return second ? [first(item), second(item)] : [first(item)];
}

/** An item as it appears in a result: where we stand in for a Set, adding 0 turns `-0` into `0`. */
export function asResult({ readers, options }: Plan, item: unknown): unknown {
  return typeof item === 'number' && readers[0] === itself && !options.equals ? item + 0 : item;
}
