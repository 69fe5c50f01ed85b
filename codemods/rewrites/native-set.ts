/** Decides whether a site with no key can be a `Set`, and how its lists get into one. */
import { Node, SymbolFlags, SyntaxKind, ts, VariableDeclarationKind } from 'ts-morph';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import { evaluating } from '../sites/evaluation-order.ts';
import type { Site } from '../sites/site.ts';
import { asMember, unwrap } from '../syntax/expressions.ts';
import type { DescribedArgument } from './describe-arguments.ts';
import type { NativeSet, Replacement } from './rewrite.ts';
import type { Evidence } from './value-kinds.ts';
import { definitionOf, visibleValuesOf } from './visible-values.ts';

/** The methods that give a new list, on an array and on whatever else is like one. */
const GIVES_NEW_LIST = /^(?:map|filter|flat|flatMap|concat|slice|split|toSorted|toReversed)$/;

/** The Set that does what a call of `uniqueBy` or `unionOf` would, if there is one. */
export function nativeSetFor(
  site: Site,
  { criterion, assumes, parameter }: Replacement,
  lists: readonly DescribedArgument[],
  evidence: Evidence,
): NativeSet | undefined {
  if (criterion || DEDUPE_METHODS[site.name].over === 'neighbours') return undefined;
  if (lists.length === 0 || lists.some(({ isSpread }) => isSpread)) return undefined;
  if (!['Set', 'Array'].every((name) => isBuiltIn(name, site, evidence))) return undefined;

  // lodash reads no list until all are evaluated. So does `concat`, but not a spread or a copy.
  const later = lists.slice(1).flatMap(({ node }) => node ?? []);
  const mustWait =
    evaluating(later, evidence).writes && !lists.slice(0, -1).every(({ node }) => isNewList(node));
  const canSpread = !evidence.types.mayCompileForEs5;
  const concatenates = lists.length > 1 && (mustWait || !canSpread);
  const inputs = lists.map((list) => {
    const isArray = list.kinds.every((kind) => kind === 'array' || kind === 'nullish');
    const isIterable = isNewList(list.node && definitionOf(list.node, evidence));
    const needsCopy = !isArray && (concatenates || !isIterable);
    const mayBeNullish =
      list.kinds.includes('nullish') ||
      (list.kinds.includes('unknown') && !isIterable) ||
      hidesNullish(list.node, evidence);
    // The constructor itself takes `null` and `undefined` for an empty list.
    const needsFallback = mayBeNullish && (needsCopy || lists.length > 1);
    return { node: list.node, needsCopy, needsFallback };
  });
  if (mustWait && inputs.slice(0, -1).some(({ needsCopy }) => needsCopy)) return undefined;
  return { result: 'set', lists: inputs, canSpread, concatenates, assumes, parameter };
}

/** Whether a name means the standard library's class, which an older `lib` may not have. */
function isBuiltIn(name: string, { node }: Site, { script, types }: Evidence): boolean {
  const place = types.twinOf(node).compilerNode;
  const symbol = types.checker.resolveName(name, place, SymbolFlags.Value, false);
  return symbol !== undefined && !types.lacksSet && script.declaredNames(name).length === 0;
}

/** Whether an expression makes a list that can be iterated, and that no other code has yet. */
function isNewList(node: Node | undefined): boolean {
  if (!Node.isCallExpression(node)) return Node.isArrayLiteralExpression(node);
  const method = asMember(node.getExpression())?.name ?? '';
  return GIVES_NEW_LIST.test(method) && !ts.isOptionalChain(node.compilerNode);
}

/** Whether a list may be nullish although its type denies it. lodash allows that, and a spread throws. */
function hidesNullish(list: Node | undefined, evidence: Evidence): boolean {
  const sources = new Set(list ? [unwrap(list)] : []);
  for (const node of sources) {
    if (isNewList(node)) continue;
    // A caller may pass a lookup on, so to be exact no type is trusted.
    if (evidence.exact || mayFindNothing(node, evidence)) return true;
    for (const value of possibleValuesOf(node, evidence)) sources.add(unwrap(value));
  }
  return false;
}

function possibleValuesOf(node: Node, evidence: Evidence): readonly Node[] {
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()];
  if (!Node.isBinaryExpression(node)) return visibleValuesOf(node, evidence).values;
  const mayGiveLeft = node.getOperatorToken().isKind(SyntaxKind.AmpersandAmpersandToken);
  return mayGiveLeft ? [node.getLeft(), node.getRight()] : [node.getRight()];
}

/** A lookup such as `byId[id]`, or a call such as `text.match(pattern)` under loose settings. */
function mayFindNothing(node: Node, { script, types }: Evidence): boolean {
  if (Node.isElementAccessExpression(node) || ts.isOptionalChain(node.compilerNode)) return true;
  if (Node.isIdentifier(node)) return script.declarationsOf(node).some(mayBeUnset);
  if (Node.isPropertyAccessExpression(node)) {
    const field = types.typeOf(node.getExpression()).getApparentType().getProperty(node.getName());
    return !field || field.isOptional() || field.getDeclarations().some(mayBeUnset);
  }
  const call = Node.isCallExpression(node) ? types.twinOf(node) : undefined;
  if (!Node.isCallExpression(call)) return false;
  const declared = types.checker.getResolvedSignature(call.compilerNode)?.declaration?.type;
  return declared?.kind === SyntaxKind.UnionType;
}

/** Whether a variable or field can be read although nothing has given it a value. */
function mayBeUnset(declaration: Node): boolean {
  if (Node.isPropertyDeclaration(declaration)) return declaration.hasExclamationToken();
  if (!Node.isVariableDeclaration(declaration)) {
    return Node.isArrayBindingPattern(declaration.getParent());
  }
  const keyword = declaration.getVariableStatement()?.getDeclarationKind();
  return keyword === VariableDeclarationKind.Var || (!!keyword && !declaration.hasInitializer());
}
