import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { foldersUpFrom, readManifest } from './manifests.ts';
import { plugAndPlayFolder } from './plug-and-play.ts';

export interface InstalledPackage {
  readonly version: string;
  readonly folder: string;
}

/** The copy of a package that code in this folder would load. */
export function findInstalled(name: string, from: string): InstalledPackage | undefined {
  const folder = installedFolder(name, from);
  const { version } = folder === undefined ? {} : readManifest(folder);
  return folder !== undefined && typeof version === 'string' ? { version, folder } : undefined;
}

/** The same copy's folder, with links resolved. A private package need have no version. */
export function installedFolder(name: string, from: string): string | undefined {
  return plugAndPlayFolder(name, from) ?? nodeModulesFolder(name, from);
}

/** The file that `require` loads for this very copy, which may be installed under an alias. */
export function entryOf({ folder }: InstalledPackage): string {
  const { name, exports } = readManifest(folder);
  // Node reads `exports` only for a name, and lets a package that has them ask for its own.
  const request = exports === undefined ? folder : String(name);
  return createRequire(join(folder, 'package.json')).resolve(request);
}

/** Looks at the disk, because `require.resolve` caches a miss and Bun would install the package. */
function nodeModulesFolder(name: string, from: string): string | undefined {
  const manifest = foldersUpFrom(from)
    .map((above) => join(above, 'node_modules', name, 'package.json'))
    .find((path) => existsSync(path));
  return manifest && realpathSync(dirname(manifest));
}
