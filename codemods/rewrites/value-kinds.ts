/**
 * Works out every kind of value that an expression may have. Types alone would not do: a cast
 * proves nothing, loose settings hide `false` and `null`, and in JavaScript nothing holds a caller
 * to the type that is inferred for a parameter.
 */
import { Node, SyntaxKind } from 'ts-morph';
import type { ScriptTypes } from '../project/script-types.ts';
import type { Scope } from '../sites/evaluation-order.ts';
import { isFunctionLiteral, isNamed, isOperation, unwrap } from '../syntax/expressions.ts';
import { valueAssignedTo } from '../syntax/names.ts';
import { kindsOfType, type Kind } from './type-kinds.ts';

/** All that is known about a script. */
export interface Evidence extends Scope {
  readonly types: ScriptTypes;
}

/** lodash's functions, and steps of a chain, that give an array, whatever they are given. */
export const GIVES_ARRAY =
  /^(?:map|filter|reject|flat(?:ten|Map)\w*|compact|concat|keys|values|(?:sort|order)By|(?:sortedU|u)niq(?:By|With)?|(?:union|difference|intersection)\w*|without|slice|take\w*|drop\w*|toArray|toPairs|split)$/;

const ALWAYS_TRUTHY = new Set<Kind>(['function', 'list', 'object', 'symbol']);

/** Expressions that show by their syntax what they give. */
const SELF_EVIDENT = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.TemplateExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

export function kindsOf(expression: Node, evidence: Evidence): Kind[] {
  const known = new Map<Node, Kind[]>();
  const of = (part: Node): Kind[] => {
    const node = unwrap(part);
    if (!known.has(node)) {
      // A variable that is given its own value, as in `list = list || []`, comes back here.
      known.set(node, ['unknown']);
      known.set(node, [...new Set(combineKinds(node, of, evidence))]);
    }
    return known.get(node) ?? [];
  };
  return of(expression);
}

/** The kinds of one expression, given a way to tell those of its parts. */
function combineKinds(node: Node, of: (part: Node) => Kind[], evidence: Evidence): Kind[] {
  if (isNullishLiteral(node)) return ['nullish'];
  if (isFunctionLiteral(node) || isLodashFunction(node, evidence)) return ['function'];
  if (isArrayFromLodash(node, evidence)) return ['list'];
  if (Node.isConditionalExpression(node)) {
    return [...of(node.getWhenTrue()), ...of(node.getWhenFalse())];
  }
  if (isOperation(node, SyntaxKind.AmpersandAmpersandToken)) {
    const falsy = of(node.getLeft()).filter((kind) => !ALWAYS_TRUTHY.has(kind));
    return [...falsy.map((kind) => (kind === 'nullish' ? kind : 'falsy')), ...of(node.getRight())];
  }
  if (isOperation(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken)) {
    const isOr = node.getOperatorToken().isKind(SyntaxKind.BarBarToken);
    const kept = of(node.getLeft()).filter(
      (kind) => kind !== 'nullish' && !(isOr && kind === 'falsy'),
    );
    return [...kept, ...of(node.getRight())];
  }

  const { types } = evidence;
  const typed = kindsOfType(types.typeOf(node));
  if (types.tracksNull && !typed.includes('unknown')) return typed;
  if (isSelfEvident(node, evidence)) return typed;
  const { values, isComplete } = valuesOfVariable(node, evidence);
  if (isComplete) return values.flatMap(of);
  return [...values.flatMap(of), ...typed, types.isChecked ? 'nullish' : 'unknown'];
}

export function isNullishLiteral(node: Node): boolean {
  return Node.isNullLiteral(node) || isNamed(node, 'undefined') || node.getText() === 'void 0';
}

/** The expression that a name stands for, if it is a variable that keeps its first value. */
export function definitionOf(expression: Node, { script }: Scope): Node {
  const node = unwrap(expression);
  const [declaration] = Node.isIdentifier(node) ? script.declarationsOf(node) : [];
  if (!declaration || script.isReassigned(node)) return node;
  const value = Node.isVariableDeclaration(declaration) ? declaration.getInitializer() : undefined;
  if (value) return unwrap(value);
  return Node.isFunctionDeclaration(declaration) ? declaration : node;
}

function isLodashFunction(node: Node, { tracer }: Scope): boolean {
  const value = tracer.values.get(node);
  return value?.kind === 'function' && !value.blocker && /^[a-z]/.test(value.name ?? '');
}

function isArrayFromLodash(node: Node, { tracer }: Scope): boolean {
  const callee = Node.isCallExpression(node) ? tracer.values.get(node.getExpression()) : undefined;
  // A call of lodash/fp may give a function that waits for more.
  if (callee?.kind !== 'function' || callee.blocker || callee.module.fp) return false;
  return GIVES_ARRAY.test(callee.name ?? '');
}

/** Whether a type comes from syntax or from a declaration file, and so holds in unchecked code too. */
function isSelfEvident(node: Node, { script, types }: Evidence): boolean {
  if (Node.isLiteralExpression(node) || SELF_EVIDENT.has(node.getKind())) return true;
  if (Node.isIdentifier(node) && script.isReassigned(node)) return false;
  const twin = types.twinOf(node);
  if (Node.isCallExpression(twin)) {
    const signature = twin.getProject().getTypeChecker().getResolvedSignature(twin);
    const isDeclared = signature?.compilerSignature.declaration?.getSourceFile().isDeclarationFile;
    // Loose settings hide that `text.match(pattern)` may give `null`, which no list minds.
    return isDeclared === true && kindsOfType(twin.getType()).every((kind) => kind === 'list');
  }
  const symbol = twin.getSymbol();
  const [declaration] = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
  const isRest = Node.isParameterDeclaration(declaration) && declaration.isRestParameter();
  const isFunction = Node.isFunctionDeclaration(declaration) || Node.isMethodSignature(declaration);
  const isBuiltIn =
    Node.isVariableDeclaration(declaration) && declaration.getSourceFile().isDeclarationFile();
  return isRest || isFunction || isBuiltIn;
}

/** What this script can be seen to put in a variable or parameter, and whether that is all. */
function valuesOfVariable(name: Node, { script }: Scope): { values: Node[]; isComplete: boolean } {
  const [declaration, ...others] = Node.isIdentifier(name) ? script.declarationsOf(name) : [];
  if (!declaration) return { values: [], isComplete: false };
  const first = Node.isInitializerExpressionGetable(declaration)
    ? declaration.getInitializer()
    : undefined;
  const given = [first, ...script.writesTo(name).map(valueAssignedTo)];
  const values = given.filter((value) => value !== undefined);
  const isPlain = Node.isVariableDeclaration(declaration) && others.length === 0;
  return { values, isComplete: isPlain && values.length === given.length };
}
