import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Fail } from '../failure.ts';
import { globMatcher, ignoreMatcher, namesIn, splitGlob } from './globs.ts';
import { hasMinifiedName, hasNodeShebang, isMinified, isSourceName } from './kinds.ts';
import { displayPath, inCaseOnDisk, isInside } from './paths.ts';
import { sourcesUnder } from './walk.ts';

export interface FoundFile {
  /** The path by which the file was reached. */
  readonly path: string;
  /** The same file with every symbolic link resolved. */
  readonly realPath: string;
  /** Whether only a link led here, to a place that the user did not ask to have changed. */
  readonly isForeign: boolean;
}

/** What one file, folder or glob stands for, before `--ignore` has its say. */
interface Listing {
  /** The folder that was searched. A file that was named has none. */
  readonly root?: string;
  readonly paths: readonly string[];
  readonly unreadable: ReadonlyMap<string, unknown>;
}

/**
 * Lists each source file under the given files, folders and globs once, in order of path. The
 * notes name each path and each `--ignore` that came to nothing.
 */
export function findFiles(
  paths: readonly string[],
  { cwd, ignore, fail }: { cwd: string; ignore: readonly string[]; fail: Fail },
): { files: FoundFile[]; notes: string[] } {
  const byIdentity = new Map<string, FoundFile>();
  const notes: string[] = [];
  const unusedIgnores = new Set(ignore.filter((glob) => !existsSync(resolve(cwd, glob))));

  function add(given: string): void {
    const { root, paths, unreadable } = list(given, cwd);
    const scope = { cwd, root: root ?? cwd, names: namesIn(paths) };
    const matchers = ignore.map((glob) => ({ glob, matches: ignoreMatcher(glob, scope) }));
    const isIgnored = (path: string): boolean => {
      const matching = matchers.filter(({ matches }) => matches(path));
      for (const { glob } of matching) unusedIgnores.delete(glob);
      return matching.length > 0;
    };
    for (const [path, error] of unreadable) if (!isIgnored(path)) fail(path, error);

    const wanted = paths.filter((path) => !isIgnored(path)).sort();
    const skip = (reason: string) => notes.push(`${given}: skipped, as ${reason}`);
    if (paths.length > 0 && wanted.length === 0) skip('--ignore matches it');
    // That the working directory holds none is plain from the report.
    if (paths.length === 0 && root !== cwd)
      skip(root ? 'it holds no source file' : 'it is not a source file');

    const describe = root ? describerFor(root, given, cwd, isIgnored) : describeNamed;
    for (const path of wanted) {
      try {
        const file = describe(path);
        if (!file) continue;
        const identity = identityOf(file.realPath);
        const known = byIdentity.get(identity);
        if (!known || rankOf(file) > rankOf(known)) byIdentity.set(identity, file);
      } catch (error) {
        fail(path, error);
      }
    }
  }

  for (const given of paths) {
    try {
      add(given);
    } catch (error) {
      fail(resolve(cwd, given), error);
    }
  }
  for (const glob of unusedIgnores) notes.push(`--ignore ${glob} matches no source file`);
  return { files: [...byIdentity.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), notes };
}

function list(given: string, cwd: string): Listing {
  const path = resolve(cwd, given);
  const { folder, glob } = splitGlob(given, cwd);
  // A path that exists wins, because route files have names such as `[id].tsx`.
  if (glob !== '' && !existsSync(path)) {
    const root = inCaseOnDisk(folder, cwd);
    const found = existsSync(folder) ? sourcesUnder(root, cwd) : undefined;
    const matches = globMatcher(glob, namesIn(found?.paths ?? []));
    const paths = found?.paths.filter((each) => matches(displayPath(root, each))) ?? [];
    if (!found || paths.length === 0) throw new Error('no source file matches this glob');
    return { ...found, root, paths };
  }
  const stats = statSync(path);
  const onDisk = inCaseOnDisk(path, cwd);
  if (stats.isDirectory()) return { ...sourcesUnder(onDisk, cwd), root: onDisk };
  const isSource = stats.isFile() && (isSourceName(path) || hasNodeShebang(path));
  return { paths: isSource ? [onDisk] : [], unreadable: new Map() };
}

function describeNamed(path: string): FoundFile {
  return { path, realPath: realpathSync.native(path), isForeign: false };
}

/** Describes what the search of a folder found, but for broken links and minified files. */
function describerFor(
  root: string,
  given: string,
  cwd: string,
  isIgnored: (path: string) => boolean,
): (path: string) => FoundFile | undefined {
  const realRoot = realpathSync.native(root);
  const ownFolders = [realRoot, realpathSync.native(cwd)];
  const isOwn = (realPath: string): boolean =>
    ownFolders.some((folder) => isInside(folder, realPath)) &&
    !isIgnored(realPath) &&
    !realPath.includes(`${sep}node_modules${sep}`);

  return (path) => {
    const isBrokenLink = lstatSync(path).isSymbolicLink() && !existsSync(path);
    const stats = isBrokenLink ? undefined : statSync(path);
    if (!stats?.isFile() || (!hasMinifiedName(given) && isMinified(path, stats.size))) {
      return undefined;
    }
    const realPath = realpathSync.native(path);
    const isLinked = realPath !== resolve(realRoot, displayPath(root, path));
    return { path, realPath, isForeign: isLinked && !isOwn(realPath) };
  };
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
