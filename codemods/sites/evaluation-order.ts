/** Decides whether code may run at another moment than it did, without anyone noticing. */
import { Node, SyntaxKind, VariableDeclarationKind, type CallExpression } from 'ts-morph';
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

/** lodash's functions that change nothing, and call nothing that they are given. */
const TAKES_ONLY_DATA =
  /^(?:uniq|sortedUniq|union|difference|intersection|xor|concat|without|(?:take|drop)(?:Right)?|slice|tail|initial|chunk|compact|flatten\w*|keys|values|entries|toPairs|toArray|castArray|split|get|has|pick|omit|size|identity|trim|to(?:Lower|Upper)|is(?!\w*With)[A-Z]\w*|chain)$/;

/** Those that change nothing unless their callback does. */
const TAKES_A_CALLBACK =
  /^(?:map(?:Keys|Values)?|flatMap\w*|filter|reject|find|some|every|(?:take|drop)\w*While|(?:sort|order|group|key|count|pick|omit|sortedUniq)By|(?:uniq|union|difference|intersection|xor)(?:By|With)|thru|tap)$/;

const MAY_RUN_OTHER_CODE = new Set([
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

/** What evaluating some arguments does. A function among them is made, and not yet called. */
export function evaluating(expressions: readonly Node[], scope: Scope): Access {
  const changing = expressions.filter((expression) => !isConstant(expression, scope));
  return { reads: changing.length > 0, writes: changing.some((each) => mayWrite(each, scope)) };
}

/** What one of lodash's steps does when it runs: it reads, and calls the functions it was given. */
export function running(name: string, args: readonly Node[], scope: Scope): Access {
  const isHarmless = (argument: Node): boolean =>
    isFunctionLiteral(argument)
      ? !mayWrite(argument, scope)
      : isLiteral(argument) || isReadOnly(scope.tracer.values.get(argument)?.name);
  const mayCallWriter = !TAKES_ONLY_DATA.test(name) && !args.every(isHarmless);
  return { reads: true, writes: !isReadOnly(name) || mayCallWriter };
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
  const isInLoop = list.getAncestors().some((node) => Node.isIterationStatement(node));
  return list.getEnd() <= name.getStart() && !isInLoop;
}

function mayWrite(expression: Node, scope: Scope): boolean {
  return holds(expression, (node) =>
    Node.isCallExpression(node)
      ? mayCallWrite(node, scope)
      : MAY_RUN_OTHER_CODE.has(node.getKind()) || targetOf(node) !== undefined,
  );
}

/** Only lodash's functions and `Object`'s are known by name. Their arguments are judged apart. */
function mayCallWrite(call: CallExpression, scope: Scope): boolean {
  const callee = call.getExpression();
  const lodash = scope.tracer.values.get(callee);
  if (lodash?.kind !== 'function' || lodash.blocker || lodash.module.fp) {
    return !/^Object\.(?:keys|values|entries)$/.test(callee.getText());
  }
  const [, ...afterTheList] = call.getArguments();
  return running(lodash.name ?? '', afterTheList, scope).writes;
}

export function isReadOnly(name = ''): boolean {
  return TAKES_ONLY_DATA.test(name) || TAKES_A_CALLBACK.test(name);
}

function holds(root: Node, isWanted: (node: Node) => boolean): boolean {
  return isWanted(root) || root.forEachDescendantAsArray().some(isWanted);
}
