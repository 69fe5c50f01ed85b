/**
 * A read site is one `item[key]` in the source. Engines tune each for the keys that have passed
 * through it. One shared by the whole program meets every key, and ends up several times slower than
 * a user's arrow function. Code cannot be generated under a content security policy, so the lines
 * below are identical on purpose: the first keys to arrive each take one, and the rest share the last.
 */
import { isObject } from '../values/kind-of-value.ts';

export type Reader = (item: unknown) => unknown;

type Fields = Readonly<Record<PropertyKey, unknown>>;
type PropertySite = (key: PropertyKey) => (item: Fields | null | undefined) => unknown;
type PathSite = (path: string, head: Reader, tail: Reader) => Reader;

const propertySites: [PropertySite, ...PropertySite[]] = [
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

const pathSites: [PathSite, ...PathSite[]] = [
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
  (path, head, tail) => (item) => (path in box(item) ? box(item)[path] : tail(head(item))),
];

function takeSite<Site>(sites: [Site, ...Site[]]): Site {
  const [site] = sites;
  if (sites.length > 1) sites.shift();
  return site;
}

/** Gives a function that reads one property, or `undefined` from a nullish item. */
export function propertyReader(key: PropertyKey): Reader {
  // Any value that is not nullish can be indexed, primitives included.
  return takeSite(propertySites)(key) as Reader;
}

/** Gives a function that reads a path in two stages, unless the item has a key such as `'a.b'`. */
export function literalKeyOrSteps(path: string, head: Reader, tail: Reader): Reader {
  return takeSite(pathSites)(path, head, tail);
}

function box(item: unknown): Fields {
  // Any object can be indexed. `Object(item)` alone would do, but engines do not inline it.
  return (isObject(item) ? item : Object(item)) as Fields;
}
