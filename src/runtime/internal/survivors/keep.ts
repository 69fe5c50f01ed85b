import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { noteMerge, type Entry } from '../canonical/canonical-key.ts';
import { isObject } from '../values/kind-of-value.ts';

/** Stands in for the survivor of a key that is to have none. */
export const DISCARDED = {};

/** An item as it appears in a result. Where we stand in for a Set, `-0` becomes `0` as it does there. */
export function asResult(plan: Plan, item: unknown): unknown {
  return typeof item === 'number' && plan.by === undefined && !plan.equals ? item + 0 : item;
}

/** Gives what `keep` makes of a survivor and the next item, which has this key and canonical key. */
export function chooseSurvivor(
  plan: Plan,
  kept: unknown,
  next: unknown,
  key: unknown,
  canonical: unknown,
): unknown {
  const { keep } = plan;
  if (keep === 'first') return kept;
  if (keep === 'last') return next;
  if (keep === 'none') return DISCARDED;
  const survivor = keep(kept, next);
  if (!couldBeItem(survivor, kept, next)) {
    throw badArgument(plan.caller, 'the result of keep', 'the item to keep', survivor);
  }
  // Under `equals`, every canonical key is an entry.
  if (plan.equals) noteMerge(plan, canonical as Entry, key);
  return survivor;
}

/** The usual mistakes are a comparison, which gives a boolean or a number, and a missing `return`. */
function couldBeItem(result: unknown, kept: unknown, next: unknown): boolean {
  const type = typeof result;
  if (type === 'object' || type === 'function') return true;
  if (type === typeof kept || type === typeof next) return true;
  return type !== 'undefined' && type !== 'boolean' && !(isObject(kept) && isObject(next));
}
