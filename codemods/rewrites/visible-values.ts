/** Finds the values that a script can be seen to give an expression, whatever its type says. */
import { Node, SyntaxKind, ts, type CallExpression, type ParameterDeclaration } from 'ts-morph';
import type { Scope } from '../sites/evaluation-order.ts';
import { asMember, callOf, isFunctionLiteral, unwrap } from '../syntax/expressions.ts';
import { valueAssignedTo } from '../syntax/names.ts';

export interface VisibleValues {
  readonly values: readonly Node[];
  /** Whether the expression can have no other value. */
  readonly isComplete: boolean;
}

/** lodash's functions that give their last argument where there is nothing else to give. */
const TAKES_A_DEFAULT = new Set(['get', 'result', 'defaultTo']);

export function visibleValuesOf(node: Node, scope: Scope): VisibleValues {
  if (Node.isIdentifier(node)) return valuesOfVariable(node, scope);
  const values = Node.isCallExpression(node) ? resultsOf(node, scope) : valuesOfField(node, scope);
  return { values, isComplete: false };
}

/** The expression that a name stands for, if it is a variable that keeps its first value. */
export function definitionOf(expression: Node, scope: Scope): Node {
  return unwrap(writtenDefinitionOf(unwrap(expression), scope));
}

/** Whether a variable has its type only from a cast, as in `const list = value as string[]`. */
export function isDefinedByCast(node: Node, scope: Scope): boolean {
  const definition = writtenDefinitionOf(node, scope);
  return Node.isAsExpression(definition) || Node.isTypeAssertion(definition);
}

function writtenDefinitionOf(node: Node, { script }: Scope): Node {
  const [declaration] = Node.isIdentifier(node) ? script.declarationsOf(node) : [];
  if (!declaration || script.isReassigned(node)) return node;
  if (Node.isFunctionDeclaration(declaration)) return declaration;
  return declaration.asKind(SyntaxKind.VariableDeclaration)?.getInitializer() ?? node;
}

function valuesOfVariable(name: Node, scope: Scope): VisibleValues {
  const { script } = scope;
  const [declaration, ...others] = script.declarationsOf(name);
  if (!declaration) return { values: [], isComplete: false };
  const first = Node.isInitializerExpressionGetable(declaration)
    ? declaration.getInitializer()
    : undefined;
  const given = [first, ...script.writesTo(name).map(valueAssignedTo)];
  const values = given.filter((value) => value !== undefined);
  if (Node.isParameterDeclaration(declaration)) {
    return { values: [...values, ...argumentsFor(declaration, scope)], isComplete: false };
  }
  const isPlain = Node.isVariableDeclaration(declaration) && others.length === 0;
  // A component's template, or its parent, can write to a `let` of the script.
  const isConst = (declaration.compilerNode.parent.flags & ts.NodeFlags.Const) !== 0;
  const isPrivate = isConst || script.outside === '';
  return { values, isComplete: isPlain && isPrivate && values.length === given.length };
}

/** What the calls in this script pass for a parameter of a named function. */
function argumentsFor(parameter: ParameterDeclaration, { script }: Scope): Node[] {
  const owner = parameter.getParentOrThrow();
  const declaration = isFunctionLiteral(owner) ? owner.getParent() : owner;
  const isNamed =
    Node.isFunctionDeclaration(declaration) || Node.isVariableDeclaration(declaration);
  const name = isNamed ? declaration.getNameNode() : undefined;
  if (!Node.isIdentifier(name) || !Node.isParametered(owner)) return [];
  const index = owner.getParameters().indexOf(parameter);
  return script
    .referencesTo(name)
    .flatMap((reference) => callOf(reference)?.getArguments()[index] ?? [])
    .filter((argument) => !Node.isSpreadElement(argument));
}

/** What a function of this script returns, or the default that one of lodash's falls back on. */
function resultsOf(call: CallExpression, scope: Scope): Node[] {
  const lodash = scope.tracer.values.get(call.getExpression());
  if (lodash) {
    const hasDefault = TAKES_A_DEFAULT.has(lodash.name ?? '') && !lodash.module.fp;
    return hasDefault ? call.getArguments().slice(lodash.name === 'defaultTo' ? 1 : 2) : [];
  }
  const callee = definitionOf(call.getExpression(), scope);
  const body = Node.isBodied(callee) || Node.isBodyable(callee) ? callee.getBody() : undefined;
  if (!Node.isBlock(body)) return body ? [body] : [];
  return body
    .getDescendantsOfKind(SyntaxKind.ReturnStatement)
    .filter(
      (each) => each.getFirstAncestor((node) => Node.isSignaturedDeclaration(node)) === callee,
    )
    .flatMap((statement) => statement.getExpression() ?? []);
}

/** The value with which an object literal of this script is given a field. */
function valuesOfField(node: Node, scope: Scope): Node[] {
  const member = asMember(node);
  const object = member && definitionOf(member.object, scope);
  if (!member || !Node.isObjectLiteralExpression(object)) return [];
  const field = object.getProperty(member.name);
  if (Node.isShorthandPropertyAssignment(field)) return [field.getNameNode()];
  return Node.isPropertyAssignment(field) ? [field.getInitializerOrThrow()] : [];
}
