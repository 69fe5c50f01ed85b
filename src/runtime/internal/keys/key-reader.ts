import { badArgument } from '../arguments/bad-argument.ts';
import type { Reader } from '../plan.ts';
import { pathReader } from './path-reader.ts';
import { propertyReader } from './property-reader.ts';

/** Turns any form of `by` into one function. Several keys are read into an array of parts. */
export function keyReader(caller: string, by: unknown): Reader {
  const partReader = (part: unknown): Reader => {
    if (typeof part === 'string') return pathReader(part);
    // Whatever a function declares, it is called with the item alone.
    if (typeof part === 'function') return part as Reader;
    if (typeof part === 'number' || typeof part === 'symbol') return propertyReader(part);
    throw badArgument(caller, 'by', 'a path, key, function or non-empty array of those', part);
  };
  if (!Array.isArray(by) || by.length === 0) return partReader(by);
  const readParts = Array.from(by, partReader);
  return (item) => readParts.map((readPart) => readPart(item));
}
