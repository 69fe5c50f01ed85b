/** Describes a file to `tooling`, which decides where an import goes and how it looks. */
import type { TSESTree } from '@typescript-eslint/utils';
import type { Outline, Range, Statement } from '../../tooling/imports/outline.ts';
import { loadedModule } from '../libraries/resolve.ts';
import type { Source } from '../syntax/bindings.ts';
import { contains } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';

export interface TopStatement extends Statement {
  readonly node: TSESTree.Node;
  /** The entries between an import's braces. Empty if it has none, or if they only hold types. */
  readonly entries: readonly TSESTree.Node[];
}

export function rangeOf({ range: [start, end] }: TSESTree.Node | TSESTree.Comment): Range {
  return { start, end };
}

/** The top-level statements of the script that holds `user`. None, if that is in markup. */
export function statementsAround(source: Source, user: TSESTree.Node): readonly TSESTree.Node[] {
  const holder = source.ast.body.find((node) => contains(node, user));
  if (!holder?.type.startsWith('Svelte')) return holder ? source.ast.body : [];
  // Svelte's parser makes the markup the body of the file, and each script one of its elements.
  return 'body' in holder && Array.isArray(holder.body) ? holder.body : [];
}

export function outlineAround(source: Source, user: TSESTree.Node): Outline<TopStatement> {
  const statements = statementsAround(source, user).map((node): TopStatement => {
    const loaded = moduleLoadedBy(source, node);
    const isDirective = node.type === 'ExpressionStatement' && typeof node.directive === 'string';
    const otherKind = isDirective ? 'directive' : 'code';
    return {
      ...rangeOf(node),
      node,
      kind: loaded ? 'import' : otherKind,
      specifier: loaded?.specifier,
      entries: loaded?.entries ?? [],
      comments: source.getCommentsBefore(node).map(rangeOf),
    };
  });
  return { text: source.text, statements };
}

function moduleLoadedBy(
  source: Source,
  node: TSESTree.Node,
): Pick<TopStatement, 'specifier' | 'entries'> | undefined {
  if (node.type === 'ImportDeclaration') {
    const named = node.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    return { specifier: node.source.value, entries: node.importKind === 'type' ? [] : named };
  }
  if (node.type === 'TSImportEqualsDeclaration') {
    return node.moduleReference.type === 'TSExternalModuleReference'
      ? { specifier: node.moduleReference.expression.value, entries: [] }
      : undefined;
  }
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const [{ id, init }] = node.declarations;
  const value = init && unwrap(init);
  if (!value) return undefined;
  const specifier = loadedModule(source, value.type === 'MemberExpression' ? value.object : value);
  const hasRest = id.type === 'ObjectPattern' && id.properties.at(-1)?.type === 'RestElement';
  const entries = id.type === 'ObjectPattern' && !hasRest ? id.properties : [];
  return specifier === undefined ? undefined : { specifier, entries };
}
