import type { Plan } from '../arguments/plan.ts';
import { pathReader } from './path-reader.ts';
import type { Reader } from './read-sites.ts';

const itself: Reader = (item) => item;

/** Gives the function that reads an item's key. For several keys, that is an array of them. */
export function keyReader(by: Plan['by']): Reader {
  if (by === undefined) return itself;
  if (!Array.isArray(by)) return typeof by === 'function' ? by : pathReader(by);
  const readers = by.map(keyReader);
  const [first, second, third] = readers;
  // Two parts are by far the most usual, and a literal is built much faster than `map` builds one.
  if (first && second && !third) return (item) => [first(item), second(item)];
  return (item) => readers.map((read) => read(item));
}
