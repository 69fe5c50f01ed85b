import { extname } from 'node:path';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type RuleContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** `import-equals` is TypeScript's `import name = require('name')`. */
export type ModuleSystem = 'esm' | 'commonjs' | 'import-equals';

const BY_EXTENSION: Partial<Record<string, ModuleSystem>> = {
  '.mjs': 'esm',
  '.mts': 'esm',
  '.vue': 'esm',
  '.cjs': 'commonjs',
  '.cts': 'import-equals',
};

const COMMONJS_GLOBALS = ['require', 'module', 'exports'];

/** The module system that the file itself shows. One that shows none may be a classic script. */
export function evidentModuleSystem(context: RuleContext): ModuleSystem | undefined {
  const { ast, scopeManager } = context.sourceCode;
  const statements = ast.body.filter((node) => !isTypeOnly(node)).map(({ type }) => type);
  if (statements.some((type) => /^(?:Import|Export)/.test(type))) return 'esm';
  if (statements.some((type) => /^TS(?:ImportEquals|ExportAssignment)/.test(type))) {
    return 'import-equals';
  }
  const byExtension = BY_EXTENSION[extname(context.filename)];
  if (byExtension) return byExtension;
  const globalScope = scopeManager?.globalScope;
  const usesCommonJs = COMMONJS_GLOBALS.some(
    (name) =>
      globalScope?.set.get(name)?.references.length ??
      globalScope?.through.some(({ identifier }) => identifier.name === name),
  );
  if (usesCommonJs || context.languageOptions.sourceType === 'commonjs') return 'commonjs';
  return statements.length < ast.body.length ? 'esm' : undefined;
}

/** The same or, failing that, the one that the ESLint config declares. */
export function likelyModuleSystem(context: RuleContext): ModuleSystem | undefined {
  const isScript = context.languageOptions.sourceType === 'script';
  return evidentModuleSystem(context) ?? (isScript ? undefined : 'esm');
}

/** Such statements are allowed in any module system, so they do not tell which one it is. */
function isTypeOnly(node: TSESTree.Node): boolean {
  if ('importKind' in node) return node.importKind === 'type';
  return 'exportKind' in node && node.exportKind === 'type';
}
