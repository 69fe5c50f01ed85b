import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The name of the package that holds `file`. */
export function nearestPackageName(file: string): string | undefined {
  return findField(resolve(file), 'package.json', 'name');
}

/** The version of a package that an import in `file` would get. */
export function installedVersion(file: string, packageName: string): string | undefined {
  return findField(resolve(file), join('node_modules', packageName, 'package.json'), 'version');
}

function findField(path: string, manifest: string, field: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return readField(join(folder, manifest), field) ?? findField(folder, manifest, field);
}

function readField(manifest: string, field: string): string | undefined {
  try {
    const fields: unknown = JSON.parse(readFileSync(manifest, 'utf8'));
    const value: unknown = fields instanceof Object ? Reflect.get(fields, field) : undefined;
    return typeof value === 'string' ? value : undefined;
  } catch {
    // Most folders have no manifest, and a broken one is no reason for a lint rule to fail.
    return undefined;
  }
}
