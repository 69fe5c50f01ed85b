import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { hasMinifiedName, isMinified } from './minified.ts';
import { displayPath, isInside, withForwardSlashes } from './paths.ts';
import { isSourceName, sourcesUnder } from './walk.ts';

export interface FoundFile {
  /** The path by which the file was reached. */
  readonly path: string;
  /** The same file with every symbolic link resolved. */
  readonly realPath: string;
  /** Whether only a link led here, to a place that the user did not ask to have changed. */
  readonly isForeign: boolean;
}

interface Search {
  readonly cwd: string;
  readonly ignore: readonly string[];
  readonly fail: (path: string, error: unknown) => void;
}

/** Lists each source file under the given files, folders and globs once, in order of path. */
export function findFiles(
  paths: readonly string[],
  search: Search,
): { files: FoundFile[]; notes: string[] } {
  const notes: string[] = [];
  const byIdentity = new Map<string, FoundFile>();
  for (const given of paths) {
    try {
      const files = expand(given, search).sort(byPath);
      if (files.length === 0) notes.push(`${given}: skipped`);
      for (const file of files) {
        const identity = identityOf(file.realPath);
        const known = byIdentity.get(identity);
        if (!known || rankOf(file) > rankOf(known)) byIdentity.set(identity, file);
      }
    } catch (error) {
      search.fail(resolve(search.cwd, given), error);
    }
  }
  return { files: [...byIdentity.values()].sort(byPath), notes };
}

function byPath(a: FoundFile, b: FoundFile): number {
  return a.path < b.path ? -1 : 1;
}

/** Hard links have paths of their own, but share a device and an inode. */
function identityOf(realPath: string): string {
  const { nlink, dev, ino } = statSync(realPath, { bigint: true });
  // Some network file systems give every file the inode 0.
  return nlink > 1 && ino > 0 ? `${dev}:${ino}` : realPath;
}

/** Of several ways to one file, the report names the most direct. */
function rankOf({ path, isForeign }: FoundFile): number {
  if (isForeign) return 0;
  return lstatSync(path).isSymbolicLink() ? 1 : 2;
}

function expand(given: string, search: Search): FoundFile[] {
  const path = resolve(search.cwd, given);
  const { isGlob, base, glob } = picomatch.scan(withForwardSlashes(given), { unescape: true });
  // A path that exists wins, because route files have names such as `[id].tsx`.
  if (isGlob && !existsSync(path)) {
    const folder = resolve(search.cwd, base);
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    const files = existsSync(folder) ? searchFolder(folder, search, hasMinifiedName(glob)) : [];
    const matching = files.filter((file) => matches(displayPath(folder, file.path)));
    if (matching.length === 0) throw new Error('no source file matches this glob');
    return matching;
  }
  const stats = statSync(path);
  if (stats.isDirectory()) return searchFolder(path, search, false);
  const isWanted = stats.isFile() && isSourceName(path) && !exclusion(search.cwd, search)(path);
  return isWanted ? [{ path, realPath: realpathSync.native(path), isForeign: false }] : [];
}

function searchFolder(root: string, search: Search, wantsMinified: boolean): FoundFile[] {
  const isExcluded = exclusion(root, search);
  const realRoot = realpathSync.native(root);
  const ownFolders = [realRoot, realpathSync.native(search.cwd)];

  function describe(path: string): FoundFile[] {
    const isBrokenLink = lstatSync(path).isSymbolicLink() && !existsSync(path);
    const stats = isBrokenLink ? undefined : statSync(path);
    if (!stats?.isFile() || (!wantsMinified && isMinified(path, stats.size))) return [];
    const realPath = realpathSync.native(path);
    const isLinked = realPath !== resolve(realRoot, displayPath(root, path));
    const isOwn =
      ownFolders.some((folder) => isInside(folder, realPath)) &&
      !isExcluded(realPath) &&
      !realPath.includes(`${sep}node_modules${sep}`);
    return [{ path, realPath, isForeign: isLinked && !isOwn }];
  }

  return sourcesUnder(root, { ...search, isExcluded }).flatMap((path) => {
    try {
      return describe(path);
    } catch (error) {
      search.fail(path, error);
      return [];
    }
  });
}

/** Tests paths against `--ignore`, whose globs may start at the working or the searched folder. */
function exclusion(root: string, { cwd, ignore }: Search): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const globs = ignore.flatMap((given) => {
    const glob = withForwardSlashes(given).replace(/\/$/, '');
    const anchored = glob.includes('/') ? glob : `**/${glob}`;
    return [anchored, `${anchored}/**`];
  });
  const matches = picomatch(globs, { dot: true });
  const matchesAbsolute = picomatch(
    globs.filter((glob) => /^(?:\w:)?\//.test(glob)),
    { dot: true },
  );
  return (path) =>
    matches(displayPath(cwd, path)) ||
    matches(displayPath(root, path)) ||
    matchesAbsolute(withForwardSlashes(path));
}
