/**
 * Works out every kind of value that an expression may have. Types alone would not do: a cast
 * proves nothing, loose settings hide `false` and `null`, and in JavaScript nothing holds a caller
 * to the type that is inferred for a parameter.
 */
import { createWrappedNode, Node, SyntaxKind, type CallExpression } from 'ts-morph';
import type { ScriptTypes } from '../project/script-types.ts';
import type { Scope } from '../sites/evaluation-order.ts';
import {
  asMember,
  isFunctionLiteral,
  isNamed,
  isOperation,
  unwrap,
} from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';
import { isList, kindsOfType, type Kind } from './type-kinds.ts';
import { isDefinedByCast, visibleValuesOf } from './visible-values.ts';

/** All that is known about a script. */
export interface Evidence extends Scope {
  readonly types: ScriptTypes;
  /** Whether to assume nothing, not even what only contrived input would disprove. */
  readonly exact: boolean;
}

/** lodash's functions, and steps of a chain, that give an array, whatever they are given. */
const GIVES_ARRAY =
  /^(?:map|filter|reject|flat(?:ten|Map)\w*|compact|concat|keys|values|(?:sort|order)By|(?:sortedU|u)niq(?:By|With)?|(?:union|difference|intersection)\w*|without|slice|take\w*|drop\w*|tail|initial|shuffle|castArray|toArray|toPairs|split)$/;

/** The steps of a chain that give what they are given. */
const PASSES_ON = /^(?:sort|reverse|tap|chain)$/;

const ALWAYS_TRUTHY = new Set<Kind>(['function', 'array', 'array-like', 'object', 'symbol']);

/** Expressions that show by their syntax what they give. */
const SELF_EVIDENT = new Set([
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.TemplateExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

/** By declaration, since thousands of sites may share one variable. */
const verdicts = new WeakMap<Node, boolean>();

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
  if (isArrayFromLodash(node, evidence)) return ['array'];
  if (evidence.tracer.values.get(node)?.kind === 'chain') return ['object'];
  if (Node.isConditionalExpression(node)) {
    return [...of(node.getWhenTrue()), ...of(node.getWhenFalse())];
  }
  if (isOperation(node, SyntaxKind.AmpersandAmpersandToken)) {
    const falsy = of(node.getLeft()).filter((kind) => !ALWAYS_TRUTHY.has(kind));
    return [...falsy.map((kind) => (kind === 'nullish' ? kind : 'falsy')), ...of(node.getRight())];
  }
  if (isOperation(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken)) {
    const isOr = node.getOperatorToken().isKind(SyntaxKind.BarBarToken);
    const passedOver: Kind[] = isOr ? ['nullish', 'falsy'] : ['nullish'];
    const kept = of(node.getLeft()).filter((kind) => !passedOver.includes(kind));
    return [...kept, ...of(node.getRight())];
  }

  const { script, types } = evidence;
  const typed = kindsOfType(types.typeOf(node));
  // Without `strictNullChecks` any type admits `null`, and that of `isOn && list` omits `false`.
  const isProof =
    types.tracksNull && !typed.includes('unknown') && !isDefinedByCast(node, evidence);
  if (isProof || isSelfEvident(node, evidence)) return typed;
  const { values, isComplete } = visibleValuesOf(node, evidence);
  const visible = values.flatMap(of);
  const kinds: Kind[] = isComplete ? visible : [...visible, ...typed, 'unknown'];
  const mayBeRecord = kinds.includes('unknown') && isUsedAsRecord(node, script, types);
  return mayBeRecord ? [...kinds, 'object'] : kinds;
}

/** The kinds of the value that a chain holds after its last step. */
export function kindsOfChain(chain: Node, evidence: Evidence): Kind[] {
  if (!Node.isCallExpression(chain)) return ['unknown'];
  const callee = chain.getExpression();
  const step = evidence.tracer.values.get(callee)?.kind === 'step' ? asMember(callee) : undefined;
  const [list] = chain.getArguments();
  if (!step) return list ? kindsOf(list, evidence) : [];
  if (PASSES_ON.test(step.name)) return kindsOfChain(step.object, evidence);
  // A step such as `groupBy` or `size` gives no list, so none is assumed.
  return [GIVES_ARRAY.test(step.name) ? 'array' : 'other'];
}

export function isNullishLiteral(node: Node): boolean {
  return Node.isNullLiteral(node) || isNamed(node, 'undefined') || node.getText() === 'void 0';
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
function isSelfEvident(node: Node, { script, types, exact }: Evidence): boolean {
  if (Node.isLiteralExpression(node) || SELF_EVIDENT.has(node.getKind())) return true;
  if (Node.isIdentifier(node) && script.isReassigned(node)) return false;
  const twin = types.twinOf(node);
  // What a method is called on has only an inferred type, so the method may be another's.
  if (Node.isCallExpression(twin)) return !exact && isDeclaredToGiveList(twin, types);
  const symbol = twin.getSymbol();
  const [declaration] = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
  const isRest = Node.isParameterDeclaration(declaration) && declaration.isRestParameter();
  const isFunction = Node.isFunctionDeclaration(declaration) || Node.isMethodSignature(declaration);
  const isBuiltIn =
    Node.isVariableDeclaration(declaration) && declaration.getSourceFile().isDeclarationFile();
  return isRest || isFunction || isBuiltIn;
}

/** Goes by the declaration, since a generic function gives back whatever it is wrongly told it got. */
function isDeclaredToGiveList(call: CallExpression, { checker }: ScriptTypes): boolean {
  const declaration = checker.getResolvedSignature(call.compilerNode)?.declaration;
  if (!declaration?.type || !declaration.getSourceFile().isDeclarationFile) return false;
  const returned = createWrappedNode(declaration.type, { typeChecker: checker });
  const declared = kindsOfType(returned.getType());
  // Loose settings hide that `text.match(pattern)` may give `null`, which no list minds.
  return declared.some(isList) && declared.every((kind) => isList(kind) || kind === 'nullish');
}

/**
 * Whether a script reads a variable as it would not read a list: by a name that no array has, as in
 * `value.items`, or by a key that may be no number, as in `value[name]`.
 */
function isUsedAsRecord(variable: Node, script: Script, types: ScriptTypes): boolean {
  const [declaration] = Node.isIdentifier(variable) ? script.declarationsOf(variable) : [];
  if (!declaration) return false;
  const verdict =
    verdicts.get(declaration) ??
    script.referencesTo(variable).some((reference) => hasFieldRead(reference, types));
  verdicts.set(declaration, verdict);
  return verdict;
}

function hasFieldRead(reference: Node, types: ScriptTypes): boolean {
  const access = reference.getParent();
  const member = asMember(access);
  if (member) return member.object === reference && !(member.name in []);
  if (!Node.isElementAccessExpression(access) || access.getExpression() !== reference) return false;
  const key = access.getArgumentExpressionOrThrow();
  return kindsOfType(types.typeOf(key)).some((kind) => kind !== 'number');
}
