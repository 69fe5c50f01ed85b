/** Decides whether code may run at another moment than it did, without anyone noticing. */
import { Node, SyntaxKind, VariableDeclarationKind } from 'ts-morph';
import { isFunctionLiteral, unwrap } from '../syntax/expressions.ts';
import { targetOf } from '../syntax/names.ts';
import type { Script } from '../syntax/script.ts';
import type { Tracer } from './tracer.ts';

export interface Scope {
  readonly script: Script;
  readonly tracer: Tracer;
}

/** How a piece of code touches state that other code can see. */
export interface Access {
  readonly reads: boolean;
  readonly writes: boolean;
}

/** The functions with which lodash's users build a key function. */
const KEY_BUILDERS = new Set(['get', 'prop', 'property', 'path', 'flow', 'pipe', 'compose']);

const MAY_RUN_OTHER_CODE = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TaggedTemplateExpression,
  SyntaxKind.SpreadElement,
  SyntaxKind.AwaitExpression,
  SyntaxKind.YieldExpression,
]);

/** Whether two pieces of code give the same in either order. */
export function commute(a: Access, b: Access): boolean {
  const disturbs = (one: Access, other: Access) => one.writes && (other.reads || other.writes);
  return !disturbs(a, b) && !disturbs(b, a);
}

export function combined(...accesses: Access[]): Access {
  return {
    reads: accesses.some(({ reads }) => reads),
    writes: accesses.some(({ writes }) => writes),
  };
}

/** What evaluating some arguments does. A function among them is made, and not yet called. */
export function evaluating(expressions: readonly Node[], scope: Scope): Access {
  const changing = expressions.filter((expression) => !isConstant(expression, scope));
  return { reads: changing.length > 0, writes: changing.some(mayWrite) };
}

/** What a step does when its chain runs: it reads the list, and calls the functions it was given. */
export function running(args: readonly Node[], { tracer }: Scope): Access {
  const isHarmless = (argument: Node): boolean =>
    isFunctionLiteral(argument)
      ? !mayWrite(argument)
      : isLiteral(argument) || tracer.values.get(argument)?.kind === 'function';
  return { reads: true, writes: !args.every(isHarmless) };
}

/** Whether an expression has no effects, and gives the same however late it is evaluated. */
export function isConstant(expression: Node, scope: Scope): boolean {
  const node = unwrap(expression);
  if (isLiteral(node) || isFunctionLiteral(node)) return true;
  if (scope.tracer.values.get(node)?.kind === 'function') return true;
  if (Node.isIdentifier(node)) return keepsItsValue(node, scope.script);
  return (
    Node.isCallExpression(node) &&
    KEY_BUILDERS.has(scope.tracer.values.get(node.getExpression())?.name ?? '') &&
    node.getArguments().every((argument) => isConstant(argument, scope))
  );
}

/** Whether an expression awaits or yields, and so cannot move into an arrow function. */
export function suspends(expression: Node): boolean {
  const isSuspension = (node: Node) => Node.isAwaitExpression(node) || Node.isYieldExpression(node);
  return !isFunctionLiteral(expression) && holds(expression, isSuspension);
}

function isLiteral(node: Node): boolean {
  if (Node.isArrayLiteralExpression(node)) return node.getElements().every(isLiteral);
  return Node.isLiteralExpression(node) || Node.isNullLiteral(node);
}

/** One `var` serves every turn of a loop, and it can be read before it is given its value. */
function keepsItsValue(name: Node, script: Script): boolean {
  if (script.isReassigned(name)) return false;
  const [declaration] = script.declarationsOf(name);
  const variable = Node.isBindingElement(declaration)
    ? declaration.getFirstAncestor(
        (node) => Node.isVariableDeclaration(node) || Node.isParameterDeclaration(node),
      )
    : declaration;
  const list = variable?.getParentIfKind(SyntaxKind.VariableDeclarationList);
  if (list?.getDeclarationKind() !== VariableDeclarationKind.Var) return true;
  return list.getEnd() <= name.getStart() && !list.getFirstAncestor(isLoop);
}

function isLoop(node: Node): boolean {
  return Node.isIterationStatement(node);
}

function mayWrite(expression: Node): boolean {
  return holds(
    expression,
    (node) => MAY_RUN_OTHER_CODE.has(node.getKind()) || targetOf(node) !== undefined,
  );
}

function holds(root: Node, isWanted: (node: Node) => boolean): boolean {
  return isWanted(root) || root.forEachDescendantAsArray().some(isWanted);
}
