import { Node, SyntaxKind } from 'ts-morph';
import { asMember, isOperation } from '../syntax/expressions.ts';
import type { LodashValue } from './lodash-value.ts';
import { spiedOnMemberOf } from './mocks.ts';
import { IS_GLOBAL } from './trace-lodash.ts';
import type { Tracer } from './tracer.ts';

/** Code that only tests a value, drops it, or names its type. */
const DEAD_ENDS = new Set([
  SyntaxKind.ExpressionStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.ConditionalExpression,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.VoidExpression,
  SyntaxKind.TypeQuery,
  SyntaxKind.TypeReference,
]);

/** Code that reads a chain's items, and does not keep the chain. */
const ITERATIONS = new Set([
  SyntaxKind.ForOfStatement,
  SyntaxKind.SpreadElement,
  SyntaxKind.TemplateSpan,
]);

/** Where lodash, or a chain, goes on to code that could call a dedupe function unseen. */
export function findEscapes(tracer: Tracer): Map<Node, LodashValue> {
  return new Map([...tracer.exits].filter(([node, value]) => escapes(node, value, tracer)));
}

function escapes(node: Node, value: LodashValue, tracer: Tracer): boolean {
  // A global named `_` is as often something else, such as the function that translates.
  if (value.blocker === IS_GLOBAL) return false;
  const parent = node.getParentOrThrow();
  if (DEAD_ENDS.has(parent.getKind()) || spiedOnMemberOf(node) !== undefined) return false;
  if (value.kind === 'chain' && ITERATIONS.has(parent.getKind())) return false;
  if (Node.isBinaryExpression(parent)) {
    const passesOn = [
      SyntaxKind.EqualsToken,
      SyntaxKind.AmpersandAmpersandToken,
      SyntaxKind.CommaToken,
    ];
    const isLogicalAssignment = /^(?:\|\||\?\?|&&)=$/.test(parent.getOperatorToken().getText());
    return parent.getRight() === node && (isLogicalAssignment || isOperation(parent, ...passesOn));
  }
  return !(Node.isCallExpression(parent) && callsLodash(parent.getExpression(), tracer));
}

/**
 * lodash's own functions take the library for a placeholder or, as in `_.union.apply(_, lists)`,
 * for their `this`. They take a chain for a list.
 */
function callsLodash(callee: Node, { values }: Tracer): boolean {
  const member = asMember(callee);
  return values.has(callee) || (member !== undefined && values.has(member.object));
}
