import { lstatSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesSeenByGit, isInnerWorktree, isRepository } from './git.ts';
import { inheritedRules, isIgnored, rulesInside, type IgnoreRules } from './gitignore.ts';
import { isSourceName } from './kinds.ts';

/** Installed packages, which some projects commit. */
const NEVER_SEARCHED =
  /(?:^|\/)(?:\.git|\.pnp\.(?:c?js|loader\.mjs)|\.yarn|bower_components|jspm_packages|node_modules)(?:\/|$)/;

/**
 * Lists the source files under a folder, and the links that are named like one. In a repository git
 * says which there are; elsewhere the `.gitignore` files do. Links to folders are not followed.
 */
export function sourcesUnder(
  root: string,
  cwd: string,
): { paths: string[]; unreadable: Map<string, unknown> } {
  const paths: string[] = [];
  const unreadable = new Map<string, unknown>();

  function search(folder: string): void {
    if (folder !== root && isInnerWorktree(folder)) return;
    const entries = filesSeenByGit(folder);
    if (!entries) readFolder(folder);
    for (const entry of entries ?? []) addGitEntry(folder, entry);
  }

  function addGitEntry(folder: string, entry: string): void {
    const path = resolve(folder, entry);
    // An empty submodule, when it is the folder itself, is listed as `./`.
    if (path === folder || NEVER_SEARCHED.test(entry)) return;
    try {
      // A tracked file may have been deleted. One whose name is not UTF-8 cannot be opened by it.
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) {
        if (isRepository(path)) search(path);
      } else if (isSourceName(path) && (stats ?? entry.includes('\uFFFD'))) {
        paths.push(path);
      }
    } catch (error) {
      if (isSourceName(path)) unreadable.set(path, error);
    }
  }

  function readFolder(folder: string, outer?: IgnoreRules): void {
    try {
      const rules = rulesInside(folder, outer ?? inheritedRules(folder, cwd));
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const isFolder = entry.isDirectory();
        if (NEVER_SEARCHED.test(entry.name) || !(isFolder || isSourceName(entry.name))) continue;
        const path = join(folder, entry.name);
        if (isIgnored(rules, path, isFolder)) continue;
        if (!isFolder) paths.push(path);
        else if (isRepository(path)) search(path);
        else readFolder(path, rules);
      }
    } catch (error) {
      unreadable.set(folder, error);
    }
  }

  search(root);
  return { paths, unreadable };
}
