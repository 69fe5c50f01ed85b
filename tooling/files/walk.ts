import { lstatSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesSeenByGit, isRepository } from './git.ts';
import { inheritedRules, isIgnored, rulesInside, type IgnoreRules } from './gitignore.ts';

export interface Walk {
  readonly cwd: string;
  /** Whether a file or folder is to be passed over, whatever git says of it. */
  readonly isExcluded: (path: string) => boolean;
  readonly fail: (path: string, error: unknown) => void;
}

const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;

/** Installed packages, which some projects commit. */
const NEVER_SEARCHED = new Set([
  '.git',
  '.pnp.cjs',
  '.pnp.js',
  '.pnp.loader.mjs',
  '.yarn',
  'bower_components',
  'jspm_packages',
  'node_modules',
]);

export function isSourceName(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/**
 * Lists the source files under a folder, and the links that are named like one. In a repository git
 * says which there are; elsewhere the `.gitignore` files do. Links to folders are not followed.
 */
export function sourcesUnder(folder: string, walk: Walk): string[] {
  try {
    const seen = filesSeenByGit(folder);
    if (seen) return seen.flatMap((entry) => sourcesAt(folder, entry, walk));
    return readFolder(folder, inheritedRules(folder, walk.cwd), walk);
  } catch (error) {
    walk.fail(folder, error);
    return [];
  }
}

function sourcesAt(folder: string, entry: string, walk: Walk): string[] {
  if (entry.split('/').some((name) => NEVER_SEARCHED.has(name))) return [];
  const path = resolve(folder, entry);
  // An empty submodule, when it is the folder itself, is listed as `./`.
  if (path === folder || walk.isExcluded(path)) return [];
  try {
    // A tracked file may have been deleted. One whose name is not UTF-8 cannot be opened by it.
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return isRepository(path) ? sourcesUnder(path, walk) : [];
    return isSourceName(path) && (stats ?? entry.includes('\uFFFD')) ? [path] : [];
  } catch (error) {
    if (isSourceName(path)) walk.fail(path, error);
    return [];
  }
}

function readFolder(folder: string, outer: IgnoreRules, walk: Walk): string[] {
  try {
    const rules = rulesInside(folder, outer);
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const isFolder = entry.isDirectory();
      if (NEVER_SEARCHED.has(entry.name) || !(isFolder || isSourceName(entry.name))) return [];
      const path = join(folder, entry.name);
      if (isIgnored(rules, path, isFolder) || walk.isExcluded(path)) return [];
      if (!isFolder) return [path];
      return isRepository(path) ? sourcesUnder(path, walk) : readFolder(path, rules, walk);
    });
  } catch (error) {
    walk.fail(folder, error);
    return [];
  }
}
