import { badArgument } from './internal/arguments/bad-argument.ts';
import { pathReader } from './internal/keys/path-reader.ts';

/**
 * Makes a key function from a path that is known only at run time, and so cannot be checked.
 * A wrong path reads `undefined` from every item: `{ missing: 'throw' }` catches that.
 *
 * @param path Such as `'author.id'` or `'tags[0]'`.
 * @example
 * ```ts
 * const column: string = 'author.id';
 * uniqueBy([{ author: { id: 1 } }, { author: { id: 1 } }], atPath(column)).length; // => 1
 * ```
 */
export function atPath(path: string): (item: unknown) => unknown {
  if (typeof path !== 'string') throw badArgument('atPath', 'path', 'a string', path);
  return pathReader(path);
}
