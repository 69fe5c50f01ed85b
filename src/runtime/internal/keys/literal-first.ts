/** The test for a literal key is tuned as a read is, so it has a pool too: see `property-reader`. */
import { isObject } from '../values/kind-of-value.ts';
import type { Reader } from '../plan.ts';

type Site = (path: string, read: Reader) => Reader;

const unclaimed: Site[] = [
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
  (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item)),
];
const shared: Site = (path, read) => (item) => (path in box(item) ? box(item)[path] : read(item));

/** Lets a key that is spelt like the whole path, such as `'a.b'`, win over reading its steps. */
export function literalFirst(path: string, read: Reader): Reader {
  return (unclaimed.pop() ?? shared)(path, read);
}

/** Any object can be indexed. `Object(item)` alone would do, but engines do not inline it. */
function box(item: unknown): Record<string, unknown> {
  return (isObject(item) ? item : Object(item)) as Record<string, unknown>;
}
