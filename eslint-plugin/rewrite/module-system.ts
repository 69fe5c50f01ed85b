import { moduleSystemOf, type ModuleSystem } from '../../tooling/imports/module-system.ts';
import { perFile, type File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';

const COMMONJS_GLOBALS = ['require', 'module', 'exports'];

/** The module system that the file itself shows. One that shows none may be a classic script. */
export const evidentModuleSystem = perFile((file): ModuleSystem | undefined => {
  const { body } = file.sourceCode.ast;
  const statements = body.filter((node) => !isTypeOnly(node)).map(({ type }) => type);
  const system = moduleSystemOf({
    fileName: file.filename,
    hasEsmSyntax: statements.some((type) => /^(?:Import|Export)/.test(type)),
    hasTypeOnlySyntax: statements.length < body.length,
    hasImportEquals: statements.some((type) => /^TS(?:ImportEquals|ExportAssignment)/.test(type)),
    usesCommonJs: usesCommonJs(file),
  });
  return system ?? (file.languageOptions.sourceType === 'commonjs' ? 'commonjs' : undefined);
});

/** The same or, failing that, the one that the ESLint config declares. */
export function likelyModuleSystem(file: File): ModuleSystem | undefined {
  const isScript = file.languageOptions.sourceType === 'script';
  return evidentModuleSystem(file) ?? (isScript ? undefined : 'esm');
}

function usesCommonJs({ sourceCode }: File): boolean {
  const globalScope = sourceCode.scopeManager?.globalScope;
  return COMMONJS_GLOBALS.some(
    (name) =>
      globalScope?.set.get(name)?.references.length ??
      globalScope?.through.some(({ identifier }) => identifier.name === name),
  );
}

function isTypeOnly(node: Node): boolean {
  if ('importKind' in node) return node.importKind === 'type';
  return 'exportKind' in node && node.exportKind === 'type';
}
