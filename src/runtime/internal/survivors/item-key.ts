import { canonicalKey, type Registry } from '../canonical/canonical-key.ts';
import { isOwnCanonicalKey } from '../canonical/native-key.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';

/**
 * Gives the canonical key under which an item is to stand, or `undefined` if `missing` drops it. One
 * that `missing` keeps gets a key of its own. `index` and `list` place the item in an error.
 */
export function itemKey(
  registry: Registry,
  key: unknown,
  index: number,
  list?: number,
  willAdd = true,
): unknown {
  if (registry.isPlain && isOwnCanonicalKey(key)) return key;
  if (!isMissing(registry.plan, key)) return canonicalKey(registry, key, willAdd);
  return keepsMissing(registry.plan, index, list) ? {} : undefined;
}
