/**
 * A read site is one `item[key]` in the source. Engines tune each for the keys that have passed
 * through it. One shared by the whole program meets every key, and ends up several times slower than
 * a user's arrow function. Code cannot be generated under a content security policy, so the lines
 * below are identical on purpose: the first keys to arrive each take one, and the rest share.
 */
import { isObject } from '../values/kind-of-value.ts';

export type Reader = (item: unknown) => unknown;

type Fields = Readonly<Record<PropertyKey, unknown>>;
type PropertySite = (key: PropertyKey) => (item: Fields | null | undefined) => unknown;
type PathSite = (path: string, readSteps: Reader) => Reader;

const freePropertySites: PropertySite[] = [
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
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
  (key) => (item) => item?.[key],
];
const sharedPropertySite: PropertySite = (key) => (item) => item?.[key];

const freePathSites: PathSite[] = [
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
  (path, steps) => (item) => (path in box(item) ? box(item)[path] : steps(item)),
];
const sharedPathSite: PathSite = (path, steps) => (item) =>
  path in box(item) ? box(item)[path] : steps(item);

const readersWithOwnSite = new Map<PropertyKey, Reader>();

/** Gives a function that reads one property, or `undefined` from a nullish item. */
export function propertyReader(key: PropertyKey): Reader {
  const known = readersWithOwnSite.get(key);
  if (known) return known;
  const ownSite = freePropertySites.pop();
  // Any value that is not nullish can be indexed, primitives included.
  const reader = (ownSite ?? sharedPropertySite)(key) as Reader;
  if (ownSite) readersWithOwnSite.set(key, reader);
  return reader;
}

/** Gives a function that reads a path by its steps, unless the item has a key such as `'a.b'`. */
export function literalKeyOrSteps(path: string, readSteps: Reader): Reader {
  const site = freePathSites.pop() ?? sharedPathSite;
  return site(path, readSteps);
}

function box(item: unknown): Fields {
  // Any object can be indexed. `Object(item)` alone would do, but engines do not inline it.
  return (isObject(item) ? item : Object(item)) as Fields;
}
