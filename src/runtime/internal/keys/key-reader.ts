import { badArgument } from '../arguments/bad-argument.ts';
import type { Equals } from '../arguments/options.ts';
import type { KeyPart, Plan } from '../arguments/plan.ts';
import { isArray, isNullish } from '../values/kind-of-value.ts';
import { isMissing } from './missing.ts';
import { pathReader } from './path-reader.ts';
import { propertyReader, type Reader } from './read-sites.ts';

/**
 * Gives the function that reads an item's key, in the shape that the index takes:
 *
 *     by                  | without `equals` | with `equals`
 *     'seat'              | 7                | [hash(7), 7]
 *     ['region', 'seat']  | ['eu', 7]        | [hash('eu'), hash(7), 'eu', 7]
 *
 * What `hash` gave is part of the key, since keys that hash apart must never reach `equals`. If the
 * `missing` option is set, a key that lacks any of its parts reads as nullish.
 */
export function keyReader(plan: Plan, equals: Equals | undefined): Reader {
  const read = valueReader(plan);
  if (!equals) return read;
  const hash = plan.options.hash ?? equals.hash;
  const digestOf = (part: unknown): unknown => {
    const digest = hash ? hash(part) : 0;
    if (typeof digest === 'number' || typeof digest === 'string') return digest;
    throw badArgument(plan.caller, 'the result of hash', 'a string or number', digest);
  };
  const hasParts = Array.isArray(plan.by);
  return (item) => {
    const key = read(item);
    if (isMissing(plan, key)) return key;
    return hasParts && isArray(key) ? [...key.map(digestOf), ...key] : [digestOf(key), key];
  };
}

function valueReader({ by, options }: Plan): Reader {
  if (by === undefined) return itself;
  if (!Array.isArray(by)) return partReader(by);
  const readParts = partsReader(by.map(partReader));
  if (options.missing === 'compare') return readParts;
  return (item) => {
    const parts = readParts(item);
    return parts.some(isNullish) ? undefined : parts;
  };
}

/** The reader for items that are their own keys. */
export const itself: Reader = (item) => item;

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
