import { badArgument } from '../arguments/bad-argument.ts';
import type { Merge } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { matches, type Matcher } from '../key-index/matcher.ts';
import { isObject } from '../values/kind-of-value.ts';

/** An item as it appears in a result. Where we stand in for a Set, `-0` becomes `0` as it does there. */
export function asResult({ by, options }: Plan, item: unknown): unknown {
  return typeof item === 'number' && by === undefined && !options.equals ? item + 0 : item;
}

/** Calls the user's `keep`, and refuses a result that would silently replace the row with junk. */
export function merged({ caller }: Plan, merge: Merge, kept: unknown, next: unknown): unknown {
  const result = merge(kept, next);
  if (couldBeItem(result, kept, next)) return result;
  throw badArgument(caller, 'the result of keep', 'the item to keep', result);
}

/** The usual mistakes are a comparison, which gives a boolean or a number, and a missing `return`. */
function couldBeItem(result: unknown, kept: unknown, next: unknown): boolean {
  const type = typeof result;
  if (type === 'object' || type === 'function') return true;
  if (type === typeof kept || type === typeof next) return true;
  return type !== 'undefined' && type !== 'boolean' && !(isObject(kept) && isObject(next));
}

/**
 * Gives the key that stands for a group after a merge. Under `equals`, a `keep` that changes `kept`
 * in place may change the key with it, and later duplicates would no longer match. The key of the
 * item that was just merged away is then the one that still looks as the group did.
 */
export function keyAfterMerge(
  { options: { equals } }: Plan,
  matcher: Matcher,
  keptKey: unknown,
  nextKey: unknown,
): unknown {
  if (!equals) return keptKey;
  // A memoized comparison would not see the change, but to it either key is as good as the other.
  return equals.memoized || !matches(matcher, nextKey, keptKey) ? nextKey : keptKey;
}
