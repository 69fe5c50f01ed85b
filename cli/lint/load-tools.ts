import { createRequire } from 'node:module';
import type * as typescriptParser from '@typescript-eslint/parser';
import type * as eslint from 'eslint';
import type { Compiler } from '../../tooling/compiler/compiler.ts';
import { entryOf, type InstalledPackage } from '../../tooling/installed-package.ts';
import type { Invocation } from '../arguments/parse.ts';
import { obtainToolset } from '../tools/obtain.ts';
import { LINT_TOOLSET } from '../tools/toolset.ts';

export interface LintTools {
  readonly ESLint: typeof eslint.ESLint;
  readonly parser: typeof typescriptParser;
  readonly compiler: Compiler;
}

export async function loadTools(invocation: Invocation): Promise<LintTools> {
  const tools = await obtainToolset(LINT_TOOLSET, invocation);
  // `require` is untyped. The toolset has checked each package's version.
  return {
    ESLint: (load(tools.eslint) as typeof eslint).ESLint,
    parser: load(tools['@typescript-eslint/parser']) as typeof typescriptParser,
    compiler: load(tools.typescript) as Compiler,
  };
}

function load(tool: InstalledPackage): unknown {
  const entry = entryOf(tool);
  return createRequire(entry)(entry);
}
