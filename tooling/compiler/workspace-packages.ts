import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { foldersUpFrom, readManifest } from '../manifests.ts';

const YAML_LIST_ITEM = /(?<=^\s*-\s*['"]?)[^\s'"#]+/gm;

/** The packages of the monorepos around a folder, whether or not an install has linked them. */
export class WorkspacePackages {
  readonly #byRoot = new Map<string, ReadonlyMap<string, string>>();

  folderOf(name: string, from: string): string | undefined {
    return foldersUpFrom(from)
      .map((root) => this.#declaredIn(root).get(name))
      .find((folder) => folder !== undefined);
  }

  #declaredIn(root: string): ReadonlyMap<string, string> {
    let packages = this.#byRoot.get(root);
    if (!packages) {
      packages = new Map(
        memberFolders(root).flatMap((folder) => {
          const { name } = readManifest(folder);
          return typeof name === 'string' ? [[name, folder]] : [];
        }),
      );
      this.#byRoot.set(root, packages);
    }
    return packages;
  }
}

function memberFolders(root: string): string[] {
  const manifests = memberGlobs(root).map((glob) => `${glob.replace(/\/$/, '')}/package.json`);
  if (manifests.length === 0) return [];
  return globSync(manifests, { cwd: root, ignore: ['**/node_modules/**'] }).map((manifest) =>
    join(root, dirname(manifest)),
  );
}

function memberGlobs(root: string): string[] {
  const pnpmFile = join(root, 'pnpm-workspace.yaml');
  // Items of the file's other lists come along, and match no folder.
  if (existsSync(pnpmFile)) return readFileSync(pnpmFile, 'utf8').match(YAML_LIST_ITEM) ?? [];
  const { workspaces } = readManifest(root);
  const isWrapped = typeof workspaces === 'object' && workspaces && 'packages' in workspaces;
  const globs = isWrapped ? workspaces.packages : workspaces;
  return Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string') : [];
}
