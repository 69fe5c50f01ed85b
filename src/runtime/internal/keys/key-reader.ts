import type { KeyPart, Plan } from '../arguments/plan.ts';
import { isNullish } from '../values/kind-of-value.ts';
import { pathReader } from './path-reader.ts';
import { propertyReader, type Reader } from './read-sites.ts';

/**
 * Gives the function that reads an item's key: one value, or an array of them where `by` is an
 * array. If the `missing` option is set, a key that lacks any of its parts reads as `undefined`.
 */
export function keyReader({ by, options }: Plan): Reader {
  if (by === undefined) return itself;
  if (!Array.isArray(by)) return partReader(by);
  const readParts = partsReader(by.map(partReader));
  if (options.missing === 'compare') return readParts;
  return (item) => {
    const parts = readParts(item);
    return parts.some(isNullish) ? undefined : parts;
  };
}

const itself: Reader = (item) => item;

function partReader(part: KeyPart): Reader {
  if (typeof part === 'function') return part;
  return typeof part === 'string' ? pathReader(part) : propertyReader(part);
}

function partsReader(readers: readonly Reader[]): (item: unknown) => unknown[] {
  const [first, second] = readers;
  // Two parts are by far the most usual, and a literal is built much faster than `map` builds one.
  if (readers.length === 2 && first && second) return (item) => [first(item), second(item)];
  return (item) => readers.map((read) => read(item));
}
