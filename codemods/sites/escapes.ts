import { Node, SyntaxKind, type CallExpression } from 'ts-morph';
import { asMember, isFunctionLiteral, isOperation } from '../syntax/expressions.ts';
import { isPlainAssignment } from '../syntax/names.ts';
import type { Scope } from './evaluation-order.ts';
import type { LodashValue } from './lodash-value.ts';
import { spiedOnMemberOf } from './mocks.ts';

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
export function findEscapes(scope: Scope): Map<Node, LodashValue> {
  return new Map([...scope.tracer.exits].filter(([node, value]) => escapes(node, value, scope)));
}

function escapes(node: Node, value: LodashValue, scope: Scope): boolean {
  const parent = node.getParentOrThrow();
  if (value.isGuess || DEAD_ENDS.has(parent.getKind())) return false;
  if (value.kind === 'chain' && ITERATIONS.has(parent.getKind())) return false;
  if (Node.isCallExpression(parent)) {
    const isGap = value.kind === 'library' && isPlaceholder(node, parent, value.module.fp, scope);
    return !isGap && !isHarmlessArgument(node, parent, scope);
  }
  if (!Node.isBinaryExpression(parent)) return true;
  const isOnTheRight = parent.getRight() === node;
  return isOnTheRight && (isPlainAssignment(parent) || isOperation(parent, ...GIVE_THEIR_RIGHT));
}

/** Whether the library only marks a gap among the arguments of a curried function: `add(_, 1)`. */
function isPlaceholder(library: Node, call: CallExpression, fp: boolean, scope: Scope): boolean {
  const callee = call.getExpression();
  const [declaration] = Node.isIdentifier(callee) ? scope.script.declarationsOf(callee) : [];
  const definition = Node.isVariableDeclaration(declaration)
    ? declaration.getInitializer()
    : callee;
  if (Node.isCallExpression(definition) && scope.tracer.values.has(definition.getExpression())) {
    return true;
  }
  // Where the function cannot be seen, a gap is the likely meaning of lodash/fp before a value.
  const isPlain =
    Node.isFunctionDeclaration(declaration) || isFunctionLiteral(definition ?? callee);
  return fp && !isPlain && call.getArguments().at(-1) !== library;
}

function isHarmlessArgument(argument: Node, call: CallExpression, { tracer }: Scope): boolean {
  const callee = call.getExpression();
  // lodash's own functions take the library for a placeholder, and a chain for a list.
  if (tracer.values.has(callee) || spiedOnMemberOf(argument) !== undefined) return true;
  // As in `union.apply(_, lists)`.
  return SETS_THIS.has(asMember(callee)?.name ?? '') && call.getArguments()[0] === argument;
}
