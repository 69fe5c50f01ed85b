import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** In the order in which they count: a package that is in two of them is needed in production. */
const DEPENDENCY_FIELDS = [
  'dependencies',
  'optionalDependencies',
  'peerDependencies',
  'devDependencies',
] as const;

export interface Dependency {
  readonly field: (typeof DEPENDENCY_FIELDS)[number];
  readonly range: string;
}

/** The folder itself, then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The fields of a folder's package.json. It only refines advice, so a broken one has none. */
export function readManifest(folder: string): Record<string, unknown> {
  const path = join(folder, 'package.json');
  try {
    // Trimming also removes a byte order mark.
    return existsSync(path) ? fieldsOf(JSON.parse(readFileSync(path, 'utf8').trim())) : {};
  } catch {
    return {};
  }
}

/** How the package in this folder depends on another. */
export function dependencyOf(folder: string, name: string): Dependency | undefined {
  const manifest = readManifest(folder);
  for (const field of DEPENDENCY_FIELDS) {
    const range = fieldsOf(manifest[field])[name];
    if (typeof range === 'string') return { field, range };
  }
  return undefined;
}

/** The major version of a package as seen from a folder: the installed one, else the declared. */
export function majorVersion(folder: string, name: string): number | undefined {
  for (const above of foldersUpFrom(resolve(folder))) {
    const { version } = readManifest(join(above, 'node_modules', name));
    const range = typeof version === 'string' ? version : dependencyOf(above, name)?.range;
    // Open ranges and aliases say nothing certain, so they are passed over.
    const [, major] = /^[\s^~=v]*(\d+)[^|]*$/.exec(range ?? '') ?? [];
    if (major) return Number(major);
  }
  return undefined;
}

/** The globs with which a monorepo's root names its packages. */
export function workspaceGlobs(root: string): string[] {
  const pnpmFile = join(root, 'pnpm-workspace.yaml');
  const { workspaces } = readManifest(root);
  const globs = existsSync(pnpmFile)
    ? packagesInYaml(readFileSync(pnpmFile, 'utf8').trim())
    : (fieldsOf(workspaces).packages ?? workspaces);
  if (!Array.isArray(globs)) return [];
  return globs.filter((glob) => typeof glob === 'string').map((glob) => glob.replace(/\/$/, ''));
}

/** The list under `packages`, whether it is written with dashes or in brackets. */
function packagesInYaml(yaml: string): string[] {
  const withoutComments = yaml.replace(/(?:^|\s)#.*/g, '');
  const [, list = ''] =
    /^['"]?packages['"]? *:([^]*?)(?=^['"\w]|$(?![^]))/m.exec(withoutComments) ?? [];
  const items = list.match(/'[^']*'|"[^"]*"|(?:\{[^}]*\}|[^\s,[\]])+/g) ?? [];
  return items.filter((item) => item !== '-').map((item) => item.replace(/^['"]|['"]$/g, ''));
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {};
}
