import type { Reader } from '../plan.ts';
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
  const readLiteral = propertyReader(path);
  if (steps[0] === path) return readLiteral;
  const readSteps = steps.map(propertyReader);
  return (item) => {
    if (path in Object(item)) return readLiteral(item);
    for (const readStep of readSteps) item = readStep(item);
    return item;
  };
}
