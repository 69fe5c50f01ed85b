import { badArgument } from '../arguments/bad-argument.ts';
import { isNullish } from '../values/kind-of-value.ts';
import type { Plan, Reader } from '../plan.ts';
import { pathReader } from './path-reader.ts';
import { propertyReader } from './property-reader.ts';

/** The reader of items that are their own keys. */
export const itself: Reader = (item) => item;

/** Turns any form of `by` into one function for each part of the key. */
export function keyReaders(caller: string, by: unknown): Plan['readers'] {
  if (isNullish(by)) return [itself];
  if (!Array.isArray(by) || !by.length) return [partReader(caller, by)];
  // Spreading shows holes to `map`, and the result is as non-empty as `by`.
  return [...(by as unknown[])].map((part) => partReader(caller, part)) as [Reader];
}

function partReader(caller: string, part: unknown): Reader {
  if (typeof part === 'string') return pathReader(part);
  // Whatever a function declares, it is called with the item alone.
  if (typeof part === 'function') return part as Reader;
  if (typeof part === 'number' || typeof part === 'symbol') return propertyReader(part);
  throw badArgument(caller, 'by', 'a path, key, function or non-empty array of those', part);
}
