import { readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** A path as the compiler, git and globs write it, on Windows too. */
export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** The way from `cwd` to a path, or the whole path if it is on another drive. */
export function displayPath(cwd: string, path: string): string {
  return withForwardSlashes(relative(cwd, path)) || '.';
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/**
 * A path that exists, in the case that it has on disk. Windows and macOS open `Src` for `src`, but
 * git and a tsconfig's list of files know only the one. Unlike `realpath`, this keeps links.
 */
export function inCaseOnDisk(path: string, cwd: string): string {
  if (path === cwd) return path;
  if (dirname(path) === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  const folder = inCaseOnDisk(dirname(path), cwd);
  const name = basename(path);
  const fold = (text: string) => text.normalize().toLowerCase();
  try {
    const names = readdirSync(folder);
    const found = names.includes(name) ? name : names.find((each) => fold(each) === fold(name));
    return join(folder, found ?? name);
  } catch {
    // A folder may let us through without letting us list it.
    return join(folder, name);
  }
}
