import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { inheritedRules, isIgnored, withRulesOf, type IgnoreRules } from './gitignore.ts';
import { displayPath, isInside, withForwardSlashes } from './paths.ts';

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

const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;
const NEVER_SEARCHED = new Set(['node_modules', '.git', '.yarn', '.pnp.cjs', '.pnp.loader.mjs']);

/** Lists each source file under the given files, folders and globs once, in order of path. */
export function findFiles(paths: readonly string[], search: Search): FoundFile[] {
  const byRealPath = new Map<string, FoundFile>();
  for (const given of paths) {
    try {
      for (const file of expand(given, search)) {
        const known = byRealPath.get(file.realPath);
        const isBetter = !known || known.isForeign || file.path === file.realPath;
        if (isBetter) byRealPath.set(file.realPath, file);
      }
    } catch (error) {
      search.fail(resolve(search.cwd, given), error);
    }
  }
  return [...byRealPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

function expand(given: string, search: Search): FoundFile[] {
  const path = resolve(search.cwd, given);
  const { isGlob, base, glob } = picomatch.scan(withForwardSlashes(given), { unescape: true });
  // A path that exists wins, because route files have names such as `[id].tsx`.
  if (isGlob && !existsSync(path)) {
    const folder = resolve(search.cwd, base);
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    const files = existsSync(folder) ? walk(folder, search) : [];
    const matching = files.filter((file) => matches(displayPath(folder, file.path)));
    if (matching.length === 0) throw new Error('no source file matches this glob');
    return matching;
  }
  const stats = statSync(path);
  if (stats.isDirectory()) return walk(path, search);
  const isWanted = stats.isFile() && SOURCE_FILE.test(path) && !exclusion(search.cwd, search)(path);
  return isWanted ? [{ path, realPath: realpathSync(path), isForeign: false }] : [];
}

function walk(root: string, search: Search): FoundFile[] {
  const files: FoundFile[] = [];
  const isExcluded = exclusion(root, search);
  const realRoot = realpathSync(root);
  const ownFolders = [realRoot, realpathSync(search.cwd)];

  function addLink(path: string): void {
    if (!existsSync(path) || !statSync(path).isFile()) return;
    const realPath = realpathSync(path);
    const isOwn = ownFolders.some((folder) => isInside(folder, realPath)) && !isExcluded(realPath);
    files.push({ path, realPath, isForeign: !isOwn || realPath.includes(`${sep}node_modules`) });
  }

  function visit(folder: string, realFolder: string, outer: IgnoreRules): void {
    try {
      const rules = withRulesOf(folder, outer);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const isFolder = entry.isDirectory();
        if (NEVER_SEARCHED.has(entry.name) || !(isFolder || SOURCE_FILE.test(entry.name))) continue;
        const path = join(folder, entry.name);
        if (isIgnored(rules, path, isFolder) || isExcluded(path)) continue;
        const realPath = folder === realFolder ? path : join(realFolder, entry.name);
        if (isFolder) visit(path, realPath, rules);
        else if (entry.isFile()) files.push({ path, realPath, isForeign: false });
        else if (entry.isSymbolicLink()) addLink(path);
      }
    } catch (error) {
      search.fail(folder, error);
    }
  }

  visit(root, realRoot, inheritedRules(root, search.cwd));
  return files;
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
