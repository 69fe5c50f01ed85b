/** Whether an argument may be evaluated at another moment than it was, without anyone noticing. */
import { ts } from 'ts-morph';
import type { Script } from '../source/parse-script.ts';
import { descendants, unwrap } from '../source/syntax.ts';
import { targetOf } from './assignments.ts';
import type { Origins } from './origins.ts';

export interface Scope {
  readonly script: Script;
  readonly origins: Origins;
}

/** The functions with which lodash users build a key function. */
const KEY_BUILDERS = new Set(['get', 'prop', 'property', 'path', 'flow', 'pipe', 'compose']);

/** Whether an expression has no effects and gives the same whenever it is evaluated. */
export function isConstant(expression: ts.Node, scope: Scope): boolean {
  const { script, origins } = scope;
  const node = unwrap(expression);
  if (ts.isLiteralExpression(node) || ts.isFunctionLike(node)) return true;
  if (origins.of(node)?.kind === 'function') return true;
  if (ts.isIdentifier(node)) {
    return !script.declarationsOf(node).some((declaration) => origins.isReassigned(declaration));
  }
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.every((element) => ts.isLiteralExpression(element));
  }
  return (
    ts.isCallExpression(node) &&
    KEY_BUILDERS.has(origins.of(node.expression)?.name ?? '') &&
    node.arguments.every((argument) => isConstant(argument, scope))
  );
}

/** Whether these expressions give the same in any order. */
export function canReorder(expressions: readonly ts.Node[], scope: Scope): boolean {
  const changing = expressions.filter((expression) => !isConstant(expression, scope));
  return changing.length <= 1 || !changing.some((node) => evaluatedParts(node).some(mayHaveEffect));
}

/** Whether an expression awaits or yields, and so cannot move into an arrow function. */
export function suspends(expression: ts.Node): boolean {
  return evaluatedParts(expression).some(
    (node) => ts.isAwaitExpression(node) || ts.isYieldExpression(node),
  );
}

function evaluatedParts(expression: ts.Node): ts.Node[] {
  if (ts.isFunctionLike(expression)) return [];
  return descendants(expression, (child) => !ts.isFunctionLike(child));
}

function mayHaveEffect(node: ts.Node): boolean {
  return (
    ts.isCallLikeExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    targetOf(node) !== undefined
  );
}
