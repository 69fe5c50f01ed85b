/** Globs, read so that route folders such as `(auth)` and `[[...slug]]` mean themselves. */
import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { displayPath, isInside, withForwardSlashes } from './paths.ts';

type Matcher = (path: string) => boolean;

/** Parentheses that are neither a choice, `(a|b)`, nor an operator's, `!(a)`. */
const PLAIN_PARENTHESES = /(?<![\\!@+*?])\(([^()|]*)\)(?![^(]*\))/g;

/** Splits a path glob into the folder to search, and the glob to match inside it. */
export function splitGlob(given: string, cwd: string): { folder: string; glob: string } {
  const { base, glob } = picomatch.scan(withForwardSlashes(given), { unescape: true });
  // The slash keeps `C:` from meaning the working directory of that drive.
  let folder = resolve(cwd, base && `${base}/`);
  const parts = glob.split('/');
  // The scan stops at any bracket, also in a folder such as `Program Files (x86)`.
  while (parts.length > 1 && existsSync(join(folder, parts[0] ?? ''))) {
    folder = join(folder, parts.shift() ?? '');
  }
  return { folder, glob: parts.join('/') };
}

/**
 * Matches the paths that a glob names, and everything in them. A part of the glob that is one of
 * the `names` on disk is that name, so `[id]` is a class only where nothing is called so.
 */
export function globMatcher(glob: string, names: ReadonlySet<string>, nocase = false): Matcher {
  const pattern = glob
    .split('/')
    .map((part) =>
      names.has(part) && !part.includes('*')
        ? part.replace(/[()[\]{}!|]/g, '\\$&')
        : part.replace(PLAIN_PARENTHESES, '\\($1\\)'),
    )
    .join('/');
  return picomatch([pattern, `${pattern}/**`], { dot: true, nocase });
}

/** The name of each file and folder on the way to these files. */
export function namesIn(paths: readonly string[]): Set<string> {
  return new Set(paths.flatMap((path) => path.split(sep)));
}

/** Tests paths against one `--ignore`, which may start at the working or the searched folder. */
export function ignoreMatcher(
  given: string,
  { cwd, root, names }: { cwd: string; root: string; names: ReadonlySet<string> },
): Matcher {
  const glob = withForwardSlashes(given).replace(/\/$/, '');
  const nocase = process.platform === 'win32' || process.platform === 'darwin';
  const matches = globMatcher(glob.includes('/') ? glob : `**/${glob}`, names, nocase);
  const literal = resolve(cwd, given);
  const isPath = existsSync(literal);
  return (path) =>
    (isPath && isInside(literal, path)) ||
    (isAbsolute(given)
      ? matches(withForwardSlashes(path))
      : matches(displayPath(cwd, path)) || matches(displayPath(root, path)));
}
