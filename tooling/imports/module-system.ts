import { extname } from 'node:path';

/** `import-equals` is TypeScript's `import name = require('name')`. */
export type ModuleSystem = 'esm' | 'commonjs' | 'import-equals';

export interface ModuleSigns {
  /** The file on disk, so `List.vue` for the script of a component. */
  readonly fileName: string;
  /** Whether it has an `import` or `export` declaration that is not marked `type`. */
  readonly hasEsmSyntax: boolean;
  /** Whether it has an `import type` or `export type`, which any module system allows. */
  readonly hasTypeOnlySyntax: boolean;
  /** Whether it has `import name = require()` or `export =`. */
  readonly hasImportEquals: boolean;
  /** Whether it reads the global `require`, `module` or `exports`. */
  readonly usesCommonJs: boolean;
}

const BY_EXTENSION: Partial<Record<string, ModuleSystem>> = {
  '.cjs': 'commonjs',
  '.cts': 'import-equals',
  '.vue': 'esm',
  '.svelte': 'esm',
  '.astro': 'esm',
};

/** How a file should load a module. One that gives no sign may be a classic script, which cannot. */
export function moduleSystemOf(signs: ModuleSigns): ModuleSystem | undefined {
  const extension = extname(signs.fileName).toLowerCase();
  if (signs.hasEsmSyntax || extension === '.mjs' || extension === '.mts') return 'esm';
  if (signs.hasImportEquals) return 'import-equals';
  // Bundlers refuse `module.exports` in a file that has an `import`, a component included.
  if (signs.usesCommonJs) return 'commonjs';
  return BY_EXTENSION[extension] ?? (signs.hasTypeOnlySyntax ? 'esm' : undefined);
}
