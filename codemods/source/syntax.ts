import { ts } from 'ts-morph';
import type { Range } from './text.ts';

export function rangeOf(node: ts.Node): Range {
  return { start: node.getStart(), end: node.end };
}

/** Every node under a root, in source order. It does not recurse, so no depth overflows it. */
export function descendants(root: ts.Node, enters?: (node: ts.Node) => boolean): ts.Node[] {
  const nodes: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => {
      if (!enters || enters(child)) children.push(child);
    });
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}

/** The outermost node that spans exactly this range. */
export function nodeAt(tree: ts.SourceFile, { start, end }: Range): ts.Node | undefined {
  const childAround = (parent: ts.Node): ts.Node | undefined =>
    parent.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined));
  for (let node = childAround(tree); node; node = childAround(node)) {
    if (node.end === end && ts.isExpression(node) && node.getStart(tree) === start) return node;
  }
  return undefined;
}

/** The expression inside parentheses, a cast or `(0, f)`, none of which changes its value. */
export function innerExpression(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) {
    const isComma = node.operatorToken.kind === ts.SyntaxKind.CommaToken;
    return isComma && ts.isNumericLiteral(node.left) ? node.right : undefined;
  }
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? node.expression : undefined;
}

export function unwrap(node: ts.Node): ts.Node {
  const inner = innerExpression(node);
  return inner ? unwrap(inner) : node;
}

export function outermostWrapper(node: ts.Node): ts.Node {
  return innerExpression(node.parent) === node ? outermostWrapper(node.parent) : node;
}

export interface Member {
  readonly object: ts.Node;
  readonly name: ts.MemberName | ts.StringLiteralLike;
}

/** Reads `a.b`, `a['b']` and the `a.b` of a type alike. */
export function asMember(node: ts.Node): Member | undefined {
  if (ts.isPropertyAccessExpression(node)) return { object: node.expression, name: node.name };
  if (ts.isQualifiedName(node)) return { object: node.left, name: node.right };
  return ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
    ? { object: node.expression, name: node.argumentExpression }
    : undefined;
}

/** The call in which this expression is the function called. */
export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

/** The call of a method on this expression, as in `receiver.name()`. */
export function methodCallOn(
  receiver: ts.Node,
): { name: string; call: ts.CallExpression } | undefined {
  const member = asMember(receiver.parent);
  const call = member?.object === receiver ? callOf(receiver.parent) : undefined;
  return member && call && { name: member.name.text, call };
}

/** The module named by `require('name')` or `import('name')`. */
export function loadedModule(node: ts.Node): ts.StringLiteralLike | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee, arguments: args } = node;
  const loads = isNamed(callee, 'require') || callee.kind === ts.SyntaxKind.ImportKeyword;
  return loads && args[0] && ts.isStringLiteralLike(args[0]) ? args[0] : undefined;
}

export function isNamed(node: ts.Node, name: string): boolean {
  return ts.isIdentifier(node) && node.text === name;
}

export function isOperation(node: ts.Node, operator: ts.SyntaxKind): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

export function isExported(declaration: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
}

/** Whether an identifier reads a binding, rather than declaring one or naming a property. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    return !parent.parent.parent.moduleSpecifier && node === (parent.propertyName ?? parent.name);
  }
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const labels: readonly unknown[] = ['name', 'propertyName', 'label', 'qualifier'].map(
    (field): unknown => Reflect.get(parent, field),
  );
  return !labels.includes(node);
}

/** The comments in a stretch of code that holds no template, regular expression or JSX. */
export function commentsIn(code: string, { start, end }: Range): string[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);
  scanner.setText(code, start, end - start);
  const comments: string[] = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const isComment =
      kind === ts.SyntaxKind.SingleLineCommentTrivia ||
      kind === ts.SyntaxKind.MultiLineCommentTrivia;
    if (isComment) comments.push(scanner.getTokenText());
  }
  return comments;
}
