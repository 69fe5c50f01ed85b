import { dirname, join } from 'node:path';
import { memoize } from 'es-toolkit/function';
import { globSync } from 'tinyglobby';
import { foldersUpFrom, readManifest, workspaceGlobs } from '../manifests.ts';

/** Finds the packages of the monorepos around a folder, whether or not an install has linked them. */
export function workspacePackageFinder(): (name: string, from: string) => string | undefined {
  const membersOf = memoize(membersByName);
  return (name, from) => {
    const root = foldersUpFrom(from).find((folder) => membersOf(folder).has(name));
    return root && membersOf(root).get(name);
  };
}

function membersByName(root: string): Map<unknown, string> {
  const globs = workspaceGlobs(root).map((glob) => `${glob}/package.json`);
  const options = { cwd: root, ignore: ['**/node_modules/**'] };
  const folders = globSync(globs, options).map((manifest) => join(root, dirname(manifest)));
  return new Map(folders.map((folder) => [readManifest(folder).name, folder]));
}
