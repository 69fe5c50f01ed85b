import type { Reader } from '../plan.ts';
import { literalFirst } from './literal-first.ts';
import { parsePath } from './parse-path.ts';
import { propertyReader } from './property-reader.ts';

const MAX_CACHED_PATHS = 500;
const readers = new Map<string, Reader>();

/** Gives a function that reads a path such as `author.id`. Each path is parsed once. */
export function pathReader(path: string): Reader {
  let reader = readers.get(path);
  if (!reader) {
    if (readers.size >= MAX_CACHED_PATHS) readers.clear();
    readers.set(path, (reader = compile(path)));
  }
  return reader;
}

function compile(path: string): Reader {
  const steps = parsePath(path);
  if (steps[0] === path) return propertyReader(path);
  const readSteps = steps
    .map(propertyReader)
    .reduce((readParent, readChild) => (item) => readChild(readParent(item)));
  return literalFirst(path, readSteps);
}
