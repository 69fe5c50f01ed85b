import { Node, SyntaxKind, type ObjectLiteralElementLike } from 'ts-morph';
import { holdsCode, takesCode, WORKLET_DIRECTIVE } from '../../tooling/sent-as-text.ts';
import {
  asMember,
  innerExpression,
  isFunctionLiteral,
  isOperation,
  propertyNameOf,
  stringValueOf,
  unwrap,
} from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';

/** Whether code runs where the file's imports are not, so that its `_` is that place's own. */
export function isSentAsText(node: Node, script: Script): boolean {
  return node
    .getAncestors()
    .filter((each) => isFunctionLiteral(each) || Node.isFunctionDeclaration(each))
    .some((fn) => isWorklet(fn) || [fn, ...referencesTo(fn, script)].some(isTurnedIntoText));
}

function isWorklet(fn: Node): boolean {
  const first = fn.getLastChildByKind(SyntaxKind.Block)?.getStatements()[0];
  return (
    Node.isExpressionStatement(first) && stringValueOf(first.getExpression()) === WORKLET_DIRECTIVE
  );
}

function referencesTo(fn: Node, script: Script): readonly Node[] {
  const declaration = Node.isFunctionDeclaration(fn)
    ? fn
    : parentOf(fn).asKind(SyntaxKind.VariableDeclaration);
  const name = declaration?.getNameNode();
  return Node.isIdentifier(name) ? script.referencesTo(name) : [];
}

function isTurnedIntoText(fn: Node): boolean {
  const parent = parentOf(fn);
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent)) {
    const keys = parent.getParent().getProperties().map(keyOf);
    // A spread may bring any key.
    const known = keys.every((key) => key !== undefined) ? keys : undefined;
    return holdsCode(keyOf(parent) ?? '', known);
  }
  if (Node.isTemplateSpan(parent)) {
    // Any other tag is handed the function itself, as in styled-components.
    const tag = parent.getParent().getParentIfKind(SyntaxKind.TaggedTemplateExpression)?.getTag();
    return !tag || tag.getText() === 'String.raw';
  }
  if (Node.isCallExpression(parent)) {
    const callee = unwrap(parent.getExpression());
    return callee !== fn && takesCode(asMember(callee)?.name ?? propertyNameOf(callee) ?? '');
  }
  return isOperation(parent, SyntaxKind.PlusToken) || asMember(parent)?.name === 'toString';
}

function keyOf(property: ObjectLiteralElementLike): string | undefined {
  return Node.isSpreadAssignment(property) ? undefined : propertyNameOf(property.getNameNode());
}

/** What uses an expression, past any parentheses and casts. */
function parentOf(node: Node): Node {
  const parent = node.getParentOrThrow();
  return innerExpression(parent) === node ? parentOf(parent) : parent;
}
