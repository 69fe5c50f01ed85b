import { ts } from 'ts-morph';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { Tsconfigs } from '../../tooling/compiler/tsconfigs.ts';
import type { Workspace } from './workspace.ts';

// ts-morph bundles a whole compiler, and declares its types apart from the `typescript` package's.
export const compiler = ts as unknown as Compiler;

/** Files on disk, each compiled under the given tsconfig or else its nearest. */
export function diskWorkspace(paths: readonly string[], tsconfig: string | undefined): Workspace {
  const tsconfigs = new Tsconfigs(compiler, tsconfig);
  return { paths, tsconfigOf: (path) => tsconfigs.for(path) };
}
