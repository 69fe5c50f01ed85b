import { Node, SyntaxKind, type CallExpression } from 'ts-morph';
import { asMember, isOperation } from '../syntax/expressions.ts';
import { isPlainAssignment } from '../syntax/names.ts';
import type { LodashValue } from './lodash-value.ts';
import { spiedOnMemberOf } from './mocks.ts';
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

const GIVE_THEIR_RIGHT = [SyntaxKind.AmpersandAmpersandToken, SyntaxKind.CommaToken];
const SETS_THIS = new Set(['apply', 'call', 'bind']);

/** Where lodash, or a chain, goes on to code that could call a dedupe function unseen. */
export function findEscapes(tracer: Tracer): Map<Node, LodashValue> {
  return new Map([...tracer.exits].filter(([node, value]) => escapes(node, value, tracer)));
}

function escapes(node: Node, value: LodashValue, tracer: Tracer): boolean {
  const parent = node.getParentOrThrow();
  if (value.isGuess || DEAD_ENDS.has(parent.getKind())) return false;
  if (value.kind === 'chain' && ITERATIONS.has(parent.getKind())) return false;
  if (Node.isCallExpression(parent)) return !isHarmlessArgument(node, parent, tracer);
  if (!Node.isBinaryExpression(parent)) return true;
  const isOnTheRight = parent.getRight() === node;
  return isOnTheRight && (isPlainAssignment(parent) || isOperation(parent, ...GIVE_THEIR_RIGHT));
}

function isHarmlessArgument(argument: Node, call: CallExpression, { values }: Tracer): boolean {
  const callee = call.getExpression();
  // lodash's own functions take the library for a placeholder, and a chain for a list.
  if (values.has(callee) || spiedOnMemberOf(argument) !== undefined) return true;
  // As in `union.apply(_, lists)`.
  return SETS_THIS.has(asMember(callee)?.name ?? '') && call.getArguments()[0] === argument;
}
