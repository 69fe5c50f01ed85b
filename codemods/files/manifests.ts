import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from './encoding.ts';
import { foldersUpFrom } from './paths.ts';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'];

/** The nearest folder with a package.json that does more than set the module type. */
export function packageFolderOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((above) =>
    Object.keys(readManifest(above)).some((field) => field !== 'type'),
  );
}

/** The version range with which the package in this folder depends on another. */
export function declaredRange(folder: string, name: string): string | undefined {
  const manifest = readManifest(folder);
  return DEPENDENCY_FIELDS.map((field) => fieldsOf(manifest[field])[name]).find(
    (range) => typeof range === 'string',
  );
}

/** The major version of a package as seen from a folder: the installed one, else the declared. */
export function majorVersion(folder: string, name: string): number | undefined {
  for (const above of foldersUpFrom(folder)) {
    const { version } = readManifest(join(above, 'node_modules', name));
    const range = typeof version === 'string' ? version : declaredRange(above, name);
    // Open ranges and aliases say nothing certain, so they are passed over.
    const [, major] = /^[\s^~=v]*(\d+)[^|]*$/.exec(range ?? '') ?? [];
    if (major) return Number(major);
  }
  return undefined;
}

export function isWorkspaceRoot(folder: string): boolean {
  return existsSync(join(folder, 'pnpm-workspace.yaml'));
}

/** A manifest only refines advice here, so a missing or broken one counts as empty. */
function readManifest(folder: string): Record<string, unknown> {
  const path = join(folder, 'package.json');
  try {
    return existsSync(path) ? fieldsOf(JSON.parse(decode(readFileSync(path)).text)) : {};
  } catch {
    return {};
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {};
}
