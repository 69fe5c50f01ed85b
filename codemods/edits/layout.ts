/** Reads how a script loads modules and lays out its code, for the new text to follow. */
import { Node, SyntaxKind, ts } from 'ts-morph';
import { moduleSystemOf, type ModuleSystem } from '../../tooling/imports/module-system.ts';
import type { Outline, Statement } from '../../tooling/imports/outline.ts';
import { styleOf, type Style } from '../../tooling/imports/style.ts';
import type { Site } from '../sites/site.ts';
import { asMember, rangeOf, requiredModule, stringValueOf, unwrap } from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';

export interface StatementNode extends Statement {
  readonly node: Node;
}

export interface Layout {
  readonly script: Script;
  readonly style: Style;
  readonly system: ModuleSystem;
  /** The file or block that new imports go in. */
  readonly block: Node;
  /** The statements of that block. */
  readonly outline: Outline<StatementNode>;
}

const COMPONENT_SUFFIX = /(?<=\.(?:vue|svelte|astro))\.[\w.]+$/i;

export function layoutOf(script: Script, sites: readonly Site[]): Layout {
  const whole = outlineOf(script.file, script);
  // Code that loads lodash inside a function may have to stay self-contained, as a mock's factory does.
  const block = blockAround(sites.flatMap(({ lodash, node }) => [lodash.loader, node]));
  return {
    script,
    style: styleOf(whole),
    system: block ? 'commonjs' : systemOf(script),
    block: block ?? script.file,
    outline: block ? outlineOf(block, script) : whole,
  };
}

export function describeStatement(node: Node, { code }: Script): StatementNode {
  const comments = ts.getLeadingCommentRanges(code, node.getPos()) ?? [];
  const specifier = moduleLoadedBy(node);
  const isDirective =
    Node.isExpressionStatement(node) && Node.isStringLiteral(node.getExpression());
  return {
    node,
    ...rangeOf(node),
    kind: isDirective ? 'directive' : specifier === undefined ? 'code' : 'import',
    specifier,
    comments: comments.map(({ pos, end }) => ({ start: pos, end })),
  };
}

function outlineOf(block: Node, script: Script): Outline<StatementNode> {
  const nodes = block
    .forEachChildAsArray()
    .filter((node) => !node.isKind(SyntaxKind.EndOfFileToken));
  return { text: script.text, statements: nodes.map((node) => describeStatement(node, script)) };
}

function blockAround(nodes: readonly Node[]): Node | undefined {
  const holdsAll = (block: Node) =>
    nodes.every((node) => block.containsRange(node.getPos(), node.getEnd()));
  return nodes[0]?.getFirstAncestor((node) => Node.isBlock(node) && holdsAll(node));
}

/** The module of a statement that does nothing but load one or more. */
function moduleLoadedBy(statement: Node): string | undefined {
  if (Node.isImportDeclaration(statement)) return stringValueOf(statement.getModuleSpecifier());
  if (Node.isImportEqualsDeclaration(statement)) {
    const target = statement.getModuleReference();
    return Node.isExternalModuleReference(target)
      ? stringValueOf(target.getExpression())
      : undefined;
  }
  if (!Node.isVariableStatement(statement)) return undefined;
  const moduleOf = (value: Node | undefined): string | undefined =>
    value && (requiredModule(unwrap(value)) ?? moduleOf(asMember(value)?.object));
  const modules = statement.getDeclarations().map((each) => moduleOf(each.getInitializer()));
  return modules.includes(undefined) ? undefined : modules[0];
}

function systemOf(script: Script): ModuleSystem {
  const statements = script.file.forEachChildAsArray();
  const moduleSyntax = statements.filter(isModuleSyntax);
  const system = moduleSystemOf({
    fileName: script.fileName.replace(COMPONENT_SUFFIX, ''),
    hasEsmSyntax: !moduleSyntax.every(isTypeOnly),
    hasTypeOnlySyntax: moduleSyntax.some(isTypeOnly),
    hasImportEquals: statements.some(
      (node) =>
        Node.isImportEqualsDeclaration(node) ||
        (Node.isExportAssignment(node) && node.isExportEquals()),
    ),
    usesCommonJs: script.occurrencesOf('require').some(Node.isIdentifier),
  });
  // A file with sites loads lodash somehow, so it is no classic script.
  return system ?? 'esm';
}

function isModuleSyntax(node: Node): boolean {
  if (Node.isImportDeclaration(node) || Node.isExportDeclaration(node)) return true;
  if (Node.isExportAssignment(node)) return !node.isExportEquals();
  return Node.isModifierable(node) && node.hasModifier(SyntaxKind.ExportKeyword);
}

function isTypeOnly(node: Node): boolean {
  if (Node.isImportDeclaration(node) || Node.isExportDeclaration(node)) return node.isTypeOnly();
  return Node.isInterfaceDeclaration(node) || Node.isTypeAliasDeclaration(node);
}
