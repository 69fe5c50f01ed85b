/** Yarn's Plug'n'Play has no node_modules: a script, `.pnp.cjs`, knows where each package is. */
import { existsSync } from 'node:fs';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { foldersUpFrom } from './manifests.ts';

interface PnpApi {
  resolveToUnqualified(name: string, issuer: string): string | null;
}

// Yarn adds this function to Node's class once it has been set up.
const patchedModule = Module as { findPnpApi?: (path: string) => PnpApi | null };

/** Where Plug'n'Play keeps a package that code in this folder depends on, often inside a zip. */
export function plugAndPlayFolder(name: string, from: string): string | undefined {
  const issuer = from + sep;
  try {
    if (!patchedModule.findPnpApi) setUpNearest(from);
    const folder = patchedModule.findPnpApi?.(issuer)?.resolveToUnqualified(name, issuer);
    return folder ? resolve(folder) : undefined;
  } catch {
    // Yarn throws for a package that the folder does not depend on.
    return undefined;
  }
}

/** Does what `yarn node` would have done, which also teaches `fs` to read Yarn's zip files. */
function setUpNearest(from: string): void {
  const script = foldersUpFrom(from)
    .map((above) => join(above, '.pnp.cjs'))
    .find((path) => existsSync(path));
  if (!script) return;
  // `require` is untyped, and every such script has this export.
  (createRequire(script)(script) as { setup(): void }).setup();
  syncBuiltinESMExports();
}
