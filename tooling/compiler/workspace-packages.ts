import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { foldersUpFrom, readManifest, workspaceGlobs } from '../manifests.ts';

/** The packages of the monorepos around a folder, whether or not an install has linked them. */
export class WorkspacePackages {
  readonly #byRoot = new Map<string, ReadonlyMap<unknown, string>>();

  folderOf(name: string, from: string): string | undefined {
    for (const root of foldersUpFrom(from)) {
      const packages = this.#byRoot.get(root) ?? membersByName(root);
      this.#byRoot.set(root, packages);
      if (packages.has(name)) return packages.get(name);
    }
    return undefined;
  }
}

function membersByName(root: string): Map<unknown, string> {
  const globs = workspaceGlobs(root).map((glob) => `${glob}/package.json`);
  const options = { cwd: root, ignore: ['**/node_modules/**'] };
  const folders = globSync(globs, options).map((manifest) => join(root, dirname(manifest)));
  return new Map(folders.map((folder) => [readManifest(folder).name, folder]));
}
