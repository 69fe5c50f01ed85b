/**
 * Engines tune each `item[key]` in the source for the keys that have passed through it. A single
 * shared one meets every key in the program and ends up several times slower than a user's arrow
 * function. Code cannot be generated under a content security policy, so the first keys to arrive
 * each get one of these identical functions to themselves. Later keys share the last.
 */
import type { Reader } from '../plan.ts';

type Item = Readonly<Record<PropertyKey, unknown>> | null | undefined;
type Site = (key: PropertyKey) => (item: Item) => unknown;

const unclaimed: Site[] = [
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
];
const shared: Site = (key) => (item) => item?.[key];

const claimed = new Map<PropertyKey, Reader>();

/** Gives a function that reads one property, or `undefined` from a nullish item. */
export function propertyReader(key: PropertyKey): Reader {
  let reader = claimed.get(key);
  if (!reader) {
    const site = unclaimed.pop();
    // Any value that is not nullish can be indexed, primitives included.
    reader = (site ?? shared)(key) as Reader;
    if (site) claimed.set(key, reader);
  }
  return reader;
}
