/** Whether, and how, the code at some place can import this package. `tooling` decides where the import goes. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { moduleSystemOf, type ModuleSystem } from '../../tooling/imports/module-system.ts';
import type { Outline, Range, Statement } from '../../tooling/imports/outline.ts';
import { styleOf, type Style } from '../../tooling/imports/style.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { holdsCode, takesCode, WORKLET_DIRECTIVE } from '../../tooling/sent-as-text.ts';
import { isGlobal } from '../ast/bindings.ts';
import { callTaking, methodCallOn } from '../ast/calls.ts';
import type { FunctionNode } from '../ast/control-flow.ts';
import { nameOf, unwrap, withWrappers } from '../ast/expressions.ts';
import { slotOf } from '../ast/slots.ts';
import {
  ancestorsOf,
  contains,
  fileOf,
  memoised,
  perFile,
  sourceCodeOf,
  type File,
  type Node,
} from '../ast/tree.ts';
import { loadedModule, parseLibraryModule } from '../libraries/resolve.ts';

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
export function scriptAround(user: Node): Script | undefined {
  const [holder, program] = [user, ...ancestorsOf(user)].slice(-2);
  if (!holder || program?.type !== 'Program' || !contains(program, user)) return undefined;
  // Svelte's parser makes the markup the body of the file, and each script one of its elements.
  if (holder.type.startsWith('Svelte')) return 'body' in holder ? scriptOf(holder) : undefined;
  return scriptOf(program);
}

const scriptOf = memoised((script: Node): Script => {
  const body = 'body' in script && Array.isArray(script.body) ? script.body : [];
  const statements = body.map((node: Node): TopStatement => {
    const loaded = moduleLoadedBy(node);
    const isDirective = node.type === 'ExpressionStatement' && typeof node.directive === 'string';
    const otherKind = isDirective ? 'directive' : 'code';
    return {
      ...rangeOf(node),
      node,
      kind: loaded ? 'import' : otherKind,
      specifier: loaded?.specifier,
      entries: loaded?.entries ?? [],
      comments: sourceCodeOf(script).getCommentsBefore(node).map(rangeOf),
    };
  });
  const outline = { text: sourceCodeOf(script).text, statements };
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

function moduleLoadedBy(node: Node): Pick<TopStatement, 'specifier' | 'entries'> | undefined {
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
  const specifier = loadedModule(value.type === 'MemberExpression' ? value.object : value);
  const hasRest = id.type === 'ObjectPattern' && id.properties.at(-1)?.type === 'RestElement';
  const entries = id.type === 'ObjectPattern' && !hasRest ? id.properties : [];
  return specifier === undefined ? undefined : { specifier, entries };
}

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
export function likelyModuleSystem(node: Node): ModuleSystem | undefined {
  const isScript = fileOf(node).languageOptions.sourceType === 'script';
  return evidentModuleSystem(node) ?? (isScript ? undefined : 'esm');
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

/** Whether `node` is in a function that runs somewhere else, out of reach of this file's imports. */
export function isSentAsText(node: Node): boolean {
  return ancestorsOf(node).some((outer) => isFunction(outer) && runsElsewhere(outer));
}

const runsElsewhere = memoised((fn: FunctionNode) => {
  const [first] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  if (first?.type === 'ExpressionStatement' && first.directive === WORKLET_DIRECTIVE) return true;
  const { parent } = withWrappers(fn);
  const name = parent?.type === 'VariableDeclarator' ? parent.id : fn.id;
  return [fn, ...((name && slotOf(name)?.reads) ?? [])].some(isTurnedIntoText);
});

function isTurnedIntoText(fn: Node): boolean {
  const { parent } = withWrappers(fn);
  if (parent?.type === 'Property') return holdsCode(nameOf(parent) ?? '');
  if (parent?.type === 'BinaryExpression') return parent.operator === '+';
  if (parent?.type === 'TemplateLiteral') {
    // A tag gets the function itself.
    const tagged = parent.parent;
    return tagged.type !== 'TaggedTemplateExpression' || isGlobal(tagged.tag, 'String.raw');
  }
  const call = callTaking(fn);
  return call ? takesCode(nameOf(call.callee) ?? '') : methodCallOn(fn)?.name === 'toString';
}
