import { ts } from 'ts-morph';
import { DEDUPE_METHODS, type DedupeMethodName } from '../../tooling/lodash.ts';
import { callOf, isOperation, methodCallOn, rangeOf } from '../source/syntax.ts';
import { canReorder, isConstant, type Scope } from './evaluation.ts';
import type { Operand, Refusal, Usage } from './site.ts';

export const RE_EXPORTED = 'it is re-exported, and its users in other files cannot be traced';

export function operandsOf(call: ts.CallExpression): Operand[] {
  return call.arguments.map((argument) =>
    ts.isSpreadElement(argument)
      ? { node: argument.expression, isSpread: true }
      : { node: argument },
  );
}

/** Reads a use of one of plain lodash's functions. */
export function plainUsage(reference: ts.Node, name: DedupeMethodName): Usage | Refusal {
  const call = callOf(reference);
  if (call) {
    const { typeArguments } = call;
    const shape = { kind: 'direct', call } as const;
    return { shape, node: call, range: rangeOf(call), operands: operandsOf(call), typeArguments };
  }
  const method = methodCallOn(reference);
  const [, lists] = method?.call.arguments ?? [];
  if (method?.name === 'apply' && name === 'union' && lists && !ts.isSpreadElement(lists)) {
    const node = method.call;
    const operands = [{ node: lists, isSpread: true }];
    return { shape: { kind: 'rebuilt' }, node, range: rangeOf(node), operands };
  }
  const { over, by } = DEDUPE_METHODS[name];
  if (over !== 'lists' && by === 'item') return callbackUsage(reference, [{}]);
  return (
    misplaced(reference) ?? { reason: 'it is passed as a value, so its arguments are unknown' }
  );
}

/** Reads a use of one of lodash/fp's functions, which are curried and take their lists last. */
export function curriedUsage(
  reference: ts.Node,
  name: DedupeMethodName,
  scope: Scope,
): Usage | Refusal {
  const { over, by } = DEDUPE_METHODS[name];
  const arity = (over === 'lists' ? 2 : 1) + (by === 'item' ? 0 : 1);
  const { typeArguments } = callOf(reference) ?? {};
  const given: ts.Expression[] = [];
  let node = reference;
  for (let call = callOf(node); call && given.length < arity; call = callOf(node)) {
    given.push(...call.arguments);
    node = call;
  }

  const isPlaceholder = (argument: ts.Node): boolean => {
    const origin = scope.origins.of(argument);
    return origin?.kind === 'library' || ['__', 'placeholder'].includes(origin?.name ?? '');
  };
  if (given.some((argument) => ts.isSpreadElement(argument) || isPlaceholder(argument))) {
    return { reason: 'a spread or a placeholder hides which argument is which' };
  }
  if (given.length > arity) return { reason: `likely bug: ${name} ignores its extra arguments` };
  if (given.length < arity - 1) {
    return misplaced(node) ?? { reason: 'it is curried, with more than one argument to come' };
  }

  const operands: Operand[] = Array.from({ length: arity }, (_, index) =>
    given[index] ? { node: given[index] } : {},
  );
  // Each has its first argument moved to the end, so even `union(a, b)` starts with `b`.
  operands.push(...operands.splice(0, 1));
  if (given.length < arity) {
    return given.every((argument) => isConstant(argument, scope))
      ? { ...callbackUsage(node, operands), typeArguments }
      : { reason: 'its argument is evaluated once, and in a callback would be on each call' };
  }
  return canReorder(given, scope)
    ? { shape: { kind: 'rebuilt' }, node, range: rangeOf(node), operands, typeArguments }
    : { reason: 'its arguments may have side effects, and would be evaluated in another order' };
}

function callbackUsage(node: ts.Node, operands: readonly Operand[]): Usage | Refusal {
  return misplaced(node) ?? { shape: { kind: 'callback' }, node, range: rangeOf(node), operands };
}

/** Refuses the places where a function is not just handed on, or where an arrow cannot stand. */
function misplaced(node: ts.Node): Refusal | undefined {
  const { parent } = node;
  if (ts.isExportSpecifier(parent)) return { reason: RE_EXPORTED };
  if (ts.isTypeQueryNode(parent)) return { reason: 'its type is used, not the function' };
  const isHandedOn =
    ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.right === node) ||
    (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isJsxExpression(parent);
  return isHandedOn ? undefined : { reason: 'the function itself is used here, not called' };
}
