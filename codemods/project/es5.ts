import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { foldersUpFrom, majorVersion } from '../../tooling/manifests.ts';
import { compiler } from './workspace.ts';

const COMPILER_CONFIG = /^(?:\.(?:babel|swc)rc|babel\.config\.)/;
const MANIFEST = /^(?:package|tsconfig.*)\.json$/;
/** An old target, a compiler that may take whatever is spread for an array, or a tool built on one. */
const OLD_BUILD =
  /"target":\s*"es[35]"|"(?:@babel\/core|babel(?:-core)?|[^"]*buble|@docusaurus\/core|gatsby|microbundle|react-native|tsdx)":/i;

/** Compiled for ES5, `[...aSet]` can come out as an empty array, or as one that holds the Set. */
export function mayCompileForEs5(folder: string, { options: { target } }: Tsconfig): boolean {
  // ES5 was the default before TypeScript 6.
  const isOld =
    target === undefined
      ? (majorVersion(folder, 'typescript') ?? 0) < 6
      : target < compiler.ScriptTarget.ES2015;
  return isOld || foldersUpFrom(folder).some(configuresOldBuild);
}

/** Whether the project's own compiler has only the library of ES5 by default, where ours has more. */
export function defaultsToEs5Lib(folder: string, { options }: Tsconfig): boolean {
  const isDefault = options.target === undefined && options.lib === undefined;
  // Node's types bring a newer library with them.
  return (
    isDefault &&
    (majorVersion(folder, 'typescript') ?? 6) < 6 &&
    !majorVersion(folder, '@types/node')
  );
}

function configuresOldBuild(folder: string): boolean {
  const namesOldBuild = (name: string) => OLD_BUILD.test(readFileSync(join(folder, name), 'utf8'));
  try {
    return readdirSync(folder).some(
      (name) => COMPILER_CONFIG.test(name) || (MANIFEST.test(name) && namesOldBuild(name)),
    );
  } catch {
    // A project in memory has no folders, and one above a project need not be readable.
    return false;
  }
}
