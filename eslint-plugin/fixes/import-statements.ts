import type { TSESTree } from '@typescript-eslint/utils';
import { loadedModule } from '../libraries/resolve.ts';
import type { Source } from '../syntax/bindings.ts';
import { unwrap } from '../syntax/wrappers.ts';

/** A top-level statement that loads a module, in any module system. */
export interface ImportStatement {
  readonly node: TSESTree.Node;
  readonly specifier: string;
  /** The entries between its braces. Empty if it has none, or if they only hold types. */
  readonly entries: readonly TSESTree.Node[];
}

export function importStatements(source: Source): ImportStatement[] {
  return source.ast.body.flatMap((node) => asImportStatement(source, node) ?? []);
}

function asImportStatement(source: Source, node: TSESTree.Node): ImportStatement | undefined {
  if (node.type === 'ImportDeclaration') {
    const named = node.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    return { node, specifier: node.source.value, entries: node.importKind === 'type' ? [] : named };
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return node.moduleReference.type === 'TSExternalModuleReference'
      ? { node, specifier: node.moduleReference.expression.value, entries: [] }
      : undefined;
  }
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const [{ id, init }] = node.declarations;
  const value = init && unwrap(init);
  if (!value) return undefined;
  const specifier = loadedModule(source, value.type === 'MemberExpression' ? value.object : value);
  const hasRest = id.type === 'ObjectPattern' && id.properties.at(-1)?.type === 'RestElement';
  const entries = id.type === 'ObjectPattern' && !hasRest ? id.properties : [];
  return specifier === undefined ? undefined : { node, specifier, entries };
}
