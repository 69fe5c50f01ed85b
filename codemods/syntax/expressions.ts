/** Reads the shapes of expression that mean the same however they are written. */
import { Node, SyntaxKind, type BinaryExpression, type CallExpression } from 'ts-morph';
import type { Range } from '../text/text.ts';

export function rangeOf(node: Node): Range {
  return { start: node.getStart(), end: node.getEnd() };
}

/** The expression inside parentheses, a cast or `(0, f)`, none of which changes its value. */
export function innerExpression(node: Node): Node | undefined {
  if (isOperation(node, SyntaxKind.CommaToken)) {
    return Node.isNumericLiteral(node.getLeft()) ? node.getRight() : undefined;
  }
  const isWrapper =
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isTypeAssertion(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node);
  return isWrapper ? node.getExpression() : undefined;
}

export function unwrap(node: Node): Node {
  const inner = innerExpression(node);
  return inner ? unwrap(inner) : node;
}

/** The text of a string literal, or of a template with nothing substituted. */
export function stringValueOf(node: Node | undefined): string | undefined {
  const isString = Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node);
  return isString ? node.getLiteralText() : undefined;
}

/** The name of a property, whether it is written bare or in quotes. */
export function propertyNameOf(node: Node): string | undefined {
  return Node.isIdentifier(node) ? node.compilerNode.text : stringValueOf(node);
}

export interface Member {
  readonly object: Node;
  readonly name: string;
  readonly nameNode: Node;
}

/** Reads `a.b`, `a['b']` and the `a.b` of a type alike. */
export function asMember(node: Node | undefined): Member | undefined {
  const member = (object: Node, nameNode: Node, name = propertyNameOf(nameNode)) =>
    name === undefined ? undefined : { object, name, nameNode };
  if (Node.isPropertyAccessExpression(node))
    return member(node.getExpression(), node.getNameNode());
  if (Node.isQualifiedName(node)) return member(node.getLeft(), node.getRight());
  if (!Node.isElementAccessExpression(node)) return undefined;
  const key = node.getArgumentExpression();
  return key && stringValueOf(key) !== undefined ? member(node.getExpression(), key) : undefined;
}

/** The call in which this expression is the function called. */
export function callOf(callee: Node): CallExpression | undefined {
  const call = callee.getParentIfKind(SyntaxKind.CallExpression);
  return call?.getExpression() === callee ? call : undefined;
}

export interface MethodCall {
  readonly name: string;
  readonly call: CallExpression;
}

/** The call of a method on this expression, as in `receiver.name()`. */
export function methodCallOn(receiver: Node): MethodCall | undefined {
  const parent = receiver.getParentOrThrow();
  const member = asMember(parent);
  const call = callOf(parent);
  return member?.object === receiver && call ? { name: member.name, call } : undefined;
}

/** The module named by `require('name')`. */
export function requiredModule(node: Node | undefined): string | undefined {
  const isRequire = Node.isCallExpression(node) && isNamed(node.getExpression(), 'require');
  return isRequire ? stringValueOf(node.getArguments()[0]) : undefined;
}

export function isNamed(node: Node, name: string): boolean {
  return Node.isIdentifier(node) && node.getText() === name;
}

export function isOperation(
  node: Node | undefined,
  ...operators: SyntaxKind[]
): node is BinaryExpression {
  return Node.isBinaryExpression(node) && operators.includes(node.getOperatorToken().getKind());
}

export function isFunctionLiteral(node: Node): boolean {
  return Node.isArrowFunction(node) || Node.isFunctionExpression(node);
}
