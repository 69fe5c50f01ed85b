import { parsePath } from './parse-path.ts';
import { literalKeyOrSteps, propertyReader, type Reader } from './read-sites.ts';

/** The first paths keep their readers, and so their read sites. A program rarely has this many. */
const MAX_CACHED_PATHS = 1000;
const cache = new Map<PropertyKey, Reader>();

/** Gives a function that reads a key, or a path such as `author.id`, as lodash's `get` would. */
export function pathReader(path: PropertyKey): Reader {
  let reader = cache.get(path);
  if (!reader) {
    reader = typeof path === 'string' ? compile(path) : propertyReader(path);
    if (cache.size < MAX_CACHED_PATHS) cache.set(path, reader);
  }
  return reader;
}

function compile(path: string): Reader {
  // A path such as `[.]` has no steps, and reads nothing.
  const [first = Symbol(), ...others] = parsePath(path);
  const head = propertyReader(first);
  if (first === path) return head;
  const readers = others.map(propertyReader);
  const tail: Reader = (parent) => readers.reduce((value, read) => read(value), parent);
  // A path of two steps is the most usual, and needs no loop.
  return literalKeyOrSteps(path, head, readers[1] ? tail : (readers[0] ?? tail));
}
