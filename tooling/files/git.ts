import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoize } from 'es-toolkit/function';
import { foldersUpFrom } from '../manifests.ts';
import { displayPath } from './paths.ts';

/** A hook sets these for its own repository, which need not be the one that is asked about. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** The top of the repository, worktree or submodule that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find(isRepository);
}

/** Whether a folder is a linked worktree inside a repository, and so a second copy of its files. */
export function isInnerWorktree(folder: string): boolean {
  try {
    const gitFolder = readFileSync(join(folder, '.git'), 'utf8').replace('gitdir:', '').trim();
    // A submodule's `.git` is such a file too, but shares nothing with another.
    return existsSync(resolve(folder, gitFolder, 'commondir')) && !!repositoryOf(dirname(folder));
  } catch {
    return false;
  }
}

/**
 * What git sees under a folder, relative to it: tracked files, and others that are not ignored. A
 * submodule or a nested repository is one entry. It gives nothing where git cannot tell, or would
 * ignore the folder itself, which was then asked for by name.
 */
export function filesSeenByGit(folder: string): string[] | undefined {
  const repository = repositoryOf(folder);
  if (!repository) return undefined;
  if (repository !== folder && isIgnoredByGit(realpathSync.native(folder))) return undefined;
  const which = ['--cached', '--others', '--exclude-standard', '--exclude=node_modules'];
  const listed = git(folder, 'ls-files', '-z', ...which);
  // Git only warns of a folder that it cannot read, and such a list is not complete.
  return listed && !listed.warnings.includes('could not open directory')
    ? entriesOf(listed.output)
    : undefined;
}

/** Asked about `.`, git adds a slash, which a blank line in a `.gitignore` with CRLF matches. */
function isIgnoredByGit(folder: string): boolean {
  return git(dirname(folder), 'check-ignore', '--no-index', `./${basename(folder)}`) !== undefined;
}

/** Those of the files that differ from their last commit, or have none yet. Without git, none. */
export function uncommittedFiles(paths: readonly string[]): string[] {
  const changed = memoize(changesIn);
  return paths.filter((path) => {
    const realPath = existsSync(path) ? realpathSync.native(path) : path;
    const repository = repositoryOf(dirname(realPath));
    return repository && changed(repository).has(displayPath(repository, realPath).normalize());
  });
}

function changesIn(repository: string): Set<string> {
  const options = ['--untracked-files=all', '--no-renames', '--ignore-submodules=all'];
  const { output = '' } = git(repository, 'status', '--porcelain', '-z', ...options) ?? {};
  // Each entry is two letters of status, a space and the path. On macOS git composes its accents.
  return new Set(entriesOf(output).map((entry) => entry.slice(3).normalize()));
}

function entriesOf(output: string): string[] {
  return output.split('\0').slice(0, -1);
}

/** Runs a command that only reads. It gives nothing if git is missing, not allowed, or fails. */
function git(folder: string, ...args: string[]): { output: string; warnings: string } | undefined {
  try {
    const kept = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
    const { status, stdout, stderr } = spawnSync(
      'git',
      // A file system monitor is a program that the repository names, and would stay running.
      ['-C', folder, '--no-optional-locks', '-c', 'core.fsmonitor=false', ...args],
      {
        // Windows looks for a program in this folder first, so it must not be the project.
        cwd: dirname(process.execPath),
        env: { ...Object.fromEntries(kept), LC_ALL: 'C' },
        encoding: 'utf8',
        maxBuffer: Infinity,
        windowsHide: true,
      },
    );
    return status === 0 ? { output: stdout, warnings: stderr } : undefined;
  } catch {
    // Deno throws where it has no permission to run git.
    return undefined;
  }
}
