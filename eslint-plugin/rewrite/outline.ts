/** Describes a file to `tooling`, which decides where an import goes and how it looks. */
import type { TSESTree } from '@typescript-eslint/utils';
import type { Outline, Range, Statement } from '../../tooling/imports/outline.ts';
import { styleOf, type Style } from '../../tooling/imports/style.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { unwrap } from '../ast/expressions.ts';
import { memoised, type File } from '../ast/file.ts';
import { ancestorsOf, contains, type Node } from '../ast/tree.ts';
import { parseLibraryModule } from '../libraries/modules.ts';
import { loadedModule } from '../libraries/resolve.ts';

export interface TopStatement extends Statement {
  readonly node: Node;
  /** The entries between an import's braces. Empty if it has none, or if they only hold types. */
  readonly entries: readonly Node[];
}

export function rangeOf({ range: [start, end] }: Node | TSESTree.Comment): Range {
  return { start, end };
}

/** A file, or one script of a component. */
export interface Script {
  readonly outline: Outline<TopStatement>;
  readonly style: Style;
  /** Its imports of this package, and of the other libraries that we know. */
  readonly ownImports: readonly TopStatement[];
  readonly libraryImports: readonly TopStatement[];
}

/** The script that holds `user`, unless that is in markup. */
export function scriptAround(file: File, user: Node): Script | undefined {
  const [holder, program] = [user, ...ancestorsOf(user)].slice(-2);
  if (!holder || program?.type !== 'Program' || !contains(program, user)) return undefined;
  // Svelte's parser makes the markup the body of the file, and each script one of its elements.
  if (holder.type.startsWith('Svelte'))
    return 'body' in holder ? scriptOf(file, holder) : undefined;
  return scriptOf(file, program);
}

const scriptOf = memoised((file, script: Node): Script => {
  const body = 'body' in script && Array.isArray(script.body) ? script.body : [];
  const statements = body.map((node: Node): TopStatement => {
    const loaded = moduleLoadedBy(file, node);
    const isDirective = node.type === 'ExpressionStatement' && typeof node.directive === 'string';
    const otherKind = isDirective ? 'directive' : 'code';
    return {
      ...rangeOf(node),
      node,
      kind: loaded ? 'import' : otherKind,
      specifier: loaded?.specifier,
      entries: loaded?.entries ?? [],
      comments: file.sourceCode.getCommentsBefore(node).map(rangeOf),
    };
  });
  const outline = { text: file.sourceCode.text, statements };
  const libraryOf = ({ specifier = '' }: TopStatement) => parseLibraryModule(specifier)?.library;
  return {
    outline,
    style: styleOf(outline),
    ownImports: statements.filter((statement) => libraryOf(statement) === OWN_PACKAGE),
    libraryImports: statements.filter(
      (statement) => (libraryOf(statement) ?? OWN_PACKAGE) !== OWN_PACKAGE,
    ),
  };
});

function moduleLoadedBy(
  file: File,
  node: Node,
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
  const specifier = loadedModule(file, value.type === 'MemberExpression' ? value.object : value);
  const hasRest = id.type === 'ObjectPattern' && id.properties.at(-1)?.type === 'RestElement';
  const entries = id.type === 'ObjectPattern' && !hasRest ? id.properties : [];
  return specifier === undefined ? undefined : { specifier, entries };
}
