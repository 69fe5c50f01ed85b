/** Yarn's Plug'n'Play has no node_modules: a script, `.pnp.cjs`, knows where each package is. */
import { existsSync } from 'node:fs';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import { join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { displayPath } from './files/paths.ts';
import { foldersUpFrom, workspaceGlobs } from './manifests.ts';

interface PnpApi {
  resolveToUnqualified(name: string, issuer: string): string | null;
}

// Yarn adds this function to Node's class once it has been set up.
const patchedModule = Module as { findPnpApi?: (path: string) => PnpApi | null };

/** Where Plug'n'Play keeps a package that code in this folder depends on, often inside a zip. */
export function plugAndPlayFolder(name: string, from: string): string | undefined {
  const issuer = from + sep;
  try {
    if (!patchedModule.findPnpApi) setUp(from);
    const folder = patchedModule.findPnpApi?.(issuer)?.resolveToUnqualified(name, issuer);
    return folder ? resolve(folder) : undefined;
  } catch {
    // Yarn throws for a package that the folder does not depend on.
    return undefined;
  }
}

/** Does what `yarn node` would have done, which also teaches `fs` to read Yarn's zip files. */
function setUp(from: string): void {
  const folders = foldersUpFrom(from);
  const rootIndex = folders.findIndex((folder) => existsSync(join(folder, '.pnp.cjs')));
  const root = folders[rootIndex];
  if (!root || !belongsTo(root, folders.slice(0, rootIndex))) return;
  const script = join(root, '.pnp.cjs');
  // `require` is untyped, and every such script has this export.
  (createRequire(script)(script) as { setup(): void }).setup();
  syncBuiltinESMExports();
}

/**
 * Whether the folders on the way up to a script's are of its project: the nearest package or
 * repository must be that folder, or a workspace of it. Any other script is a stranger's.
 */
function belongsTo(root: string, below: readonly string[]): boolean {
  const has = (folder: string, name: string) => existsSync(join(folder, name));
  const [nearest, ...outer] = below.filter(
    (each) => has(each, 'package.json') || has(each, '.git'),
  );
  if (!nearest) return has(root, 'package.json');
  const isWorkspaceOf = (folder: string): boolean => {
    const globs = workspaceGlobs(folder).filter((glob) => !glob.startsWith('!'));
    return picomatch(globs)(displayPath(folder, nearest));
  };
  if (has(nearest, 'yarn.lock')) return false;
  // A workspace may have workspaces of its own.
  return isWorkspaceOf(root) || (outer.some(isWorkspaceOf) && belongsTo(root, outer));
}
