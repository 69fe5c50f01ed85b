import { parsePath } from './parse-path.ts';
import { literalKeyOrSteps, propertyReader, type Reader } from './read-sites.ts';

const MAX_CACHED_PATHS = 500;
const cache = new Map<string, Reader>();

/** Gives a function that reads a path such as `author.id`, as lodash's `get` would. */
export function pathReader(path: string): Reader {
  const cached = cache.get(path);
  if (cached) return cached;
  if (cache.size >= MAX_CACHED_PATHS) cache.clear();
  const reader = compile(path);
  cache.set(path, reader);
  return reader;
}

function compile(path: string): Reader {
  const steps = parsePath(path);
  if (steps[0] === path) return propertyReader(path);
  return literalKeyOrSteps(path, chain(steps.map(propertyReader)));
}

/** Joins readers half by half, so that even a path of many thousand steps nests few calls. */
function chain(readers: readonly Reader[]): Reader {
  if (readers.length <= 1) return readers[0] ?? (() => undefined);
  const middle = Math.floor(readers.length / 2);
  const readParent = chain(readers.slice(0, middle));
  const readChild = chain(readers.slice(middle));
  return (item) => readChild(readParent(item));
}
