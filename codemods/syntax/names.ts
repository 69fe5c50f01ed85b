/** Tells what an identifier does at its place: declare, read or write. */
import { Node, SyntaxKind, ts, type BinaryExpression } from 'ts-morph';
import { innerExpression, isOperation } from './expressions.ts';

/** The fields in which an identifier declares or labels something, and reads no variable. */
const NAMING_FIELDS = ['name', 'propertyName', 'label', 'qualifier'];

/** Whether an identifier refers to a variable, rather than declaring one or naming a property. */
export function isReference(identifier: Node): boolean {
  const parent = identifier.getParentOrThrow();
  if (Node.isShorthandPropertyAssignment(parent)) return true;
  if (Node.isQualifiedName(parent)) return parent.getLeft() === identifier;
  if (Node.isExportSpecifier(parent)) {
    const isLocal = !parent.getExportDeclaration().hasModuleSpecifier();
    return isLocal && parent.getNameNode() === identifier;
  }
  return NAMING_FIELDS.every(
    (field) => Reflect.get(parent.compilerNode, field) !== identifier.compilerNode,
  );
}

/** Whether an identifier declares a variable, function, class or type. */
export function isDeclaredName(identifier: Node): boolean {
  const parent = identifier.getParentOrThrow().compilerNode;
  const namesProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isExportSpecifier(parent);
  return !namesProperty && Reflect.get(parent, 'name') === identifier.compilerNode;
}

export function isExported(declaration: Node): boolean {
  return (declaration.getCombinedModifierFlags() & ts.ModifierFlags.Export) !== 0;
}

export function isAmbient(declaration: Node): boolean {
  return (declaration.getCombinedModifierFlags() & ts.ModifierFlags.Ambient) !== 0;
}

/** What an assignment, an increment, a `delete` or a `for` loop writes to. */
export function targetOf(node: Node): Node | undefined {
  if (Node.isBinaryExpression(node)) {
    const operator = node.getOperatorToken().getKind();
    const assigns = operator >= SyntaxKind.FirstAssignment && operator <= SyntaxKind.LastAssignment;
    return assigns ? node.getLeft() : undefined;
  }
  if (Node.isPrefixUnaryExpression(node) || Node.isPostfixUnaryExpression(node)) {
    const steps = [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken];
    return steps.includes(node.getOperatorToken()) ? node.getOperand() : undefined;
  }
  if (Node.isDeleteExpression(node)) return node.getExpression();
  const isLoop = Node.isForOfStatement(node) || Node.isForInStatement(node);
  return isLoop ? node.getInitializer() : undefined;
}

/** The parts of `[a, { b, c: d, ...e }] = value` that stand between a name and the assignment. */
const PATTERN_PARTS = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.SpreadAssignment,
  SyntaxKind.SpreadElement,
]);

/** Whether a variable or property is written to here, alone or by destructuring. */
export function isWrittenTo(node: Node): boolean {
  const parent = node.getParentOrThrow();
  if (targetOf(parent) === node) return true;
  const isInner = PATTERN_PARTS.has(parent.getKind()) || innerExpression(parent) === node;
  return isInner && isWrittenTo(parent);
}

const PLAIN_ASSIGNMENTS = [
  SyntaxKind.EqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
];

/** Whether this is `a = b` or one of `&&=`, `||=` and `??=`, which store `b` as it is. */
export function isPlainAssignment(node: Node | undefined): node is BinaryExpression {
  return isOperation(node, ...PLAIN_ASSIGNMENTS);
}

/** The value that such an assignment gives to a name. */
export function valueAssignedTo(name: Node): Node | undefined {
  const parent = name.getParent();
  return isPlainAssignment(parent) && parent.getLeft() === name ? parent.getRight() : undefined;
}
