/** The uses of lodash whose callers are not in the script: re-exports, a template, an escape. */
import { Node, SyntaxKind, type CallExpression } from 'ts-morph';
import { isRemovable } from '../syntax/declarations.ts';
import { asMember, isFunctionLiteral, isOperation } from '../syntax/expressions.ts';
import { isPlainAssignment } from '../syntax/names.ts';
import type { Scope } from './evaluation-order.ts';
import { blocked, memberOf, type LodashValue } from './lodash-value.ts';
import { spiedOnMemberOf } from './mocks.ts';
import type { Blocker, Usage } from './site.ts';
import { lodashModulesIn, type BlockerOf } from './trace-lodash.ts';

/** A part of lodash at a place, and what the code does with it there. */
export interface Use {
  readonly position: number;
  readonly lodash: LodashValue;
  readonly usage: Usage | Blocker;
}

export const ESCAPES =
  'it is handed to code that cannot be traced; look there for calls of dedupe functions';

/** A name, perhaps a member of it, and what follows. Without that, "union" may well be prose. */
const TEMPLATE_USE = /(?<![\w$]|[^.]\.)([\w$]+)(?:\s*\??\.\s*(\w+))?\s*[(),}"'.]/g;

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

export function findReExports({ script }: Scope, blockerOf: BlockerOf): Use[] {
  return lodashModulesIn(script).flatMap((module): Use[] => {
    const declaration = module.loader.getParentIfKind(SyntaxKind.ExportDeclaration);
    if (!declaration || declaration.isTypeOnly()) return [];
    const value = blocked(module, blockerOf(module.module));
    if (declaration.isNamespaceExport()) {
      return [{ position: declaration.getStart(), lodash: value, usage: ESCAPES }];
    }
    return declaration.getNamedExports().flatMap((specifier) => {
      const lodash = memberOf(value, specifier.getName());
      if (!lodash || specifier.isTypeOnly()) return [];
      const shape = { kind: 're-export', specifier } as const;
      const usage: Usage = { shape, node: specifier, operands: [] };
      const isPlainFunction = lodash.kind === 'function' && !lodash.module.fp;
      return [{ position: specifier.getStart(), lodash, usage: isPlainFunction ? usage : ESCAPES }];
    });
  });
}

/** A template is in its framework's own language, so it is searched by name and never edited. */
export function findTemplateUses({ script, tracer }: Scope): Use[] {
  const topLevel = [...tracer.variables].filter(
    ([name]) => !name.getFirstAncestorByKind(SyntaxKind.Block),
  );
  const variables = new Map(topLevel.map(([name, value]) => [name.getText(), { name, value }]));
  return [...script.outside.matchAll(TEMPLATE_USE)].flatMap((match): Use[] => {
    const [, word = '', member] = match;
    const variable = variables.get(word);
    if (!variable) return [];
    const { name, value } = variable;
    const lodash = value.kind === 'function' ? value : memberOf(value, member);
    const usage: Usage | Blocker =
      value.kind === 'function' && !value.module.fp && isRemovable(name)
        ? { shape: { kind: 'template', reference: name }, node: name, operands: [] }
        : 'a template uses it; import the plain function by its name, and run again';
    return lodash ? [{ position: match.index, lodash, usage }] : [];
  });
}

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
