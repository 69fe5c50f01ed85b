/** Keys that leave out some or all of what they were written to hold. */
import type { TSESTree } from '@typescript-eslint/utils';
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import { givenKey, keyOfItem, type Key, type KeyOfItem } from '../dedupes/dedupe.ts';
import { conjuncts } from '../dedupes/predicate.ts';
import { isTest } from '../libraries/callbacks.ts';
import { accessPath, pathsRead } from '../syntax/access-path.ts';
import { dependsOn, localValue, type Source } from '../syntax/bindings.ts';
import { plainFunctionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { stringValue } from '../syntax/literals.ts';
import { runOf } from '../syntax/loops.ts';
import { nodesIn } from '../syntax/tree.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Loss } from './loss.ts';

const FLAG_NAME = /^(?:is|has|can|should)[A-Z_]|^(?:active|enabled|visible|valid|length)$/;

/** Finds a key that is the same for every item. */
export function emptyKeyOf(source: Source, key: Key): Loss | undefined {
  const { node } = key;
  if (key.kind === 'computed') {
    return key.item && isConstant(source, node, [key.item])
      ? { kind: 'constant', node }
      : undefined;
  }
  const fn = plainFunctionOf(source, node);
  if (!fn) return undefined;
  if (returnsNothing(source, fn)) {
    const [statement, other] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
    const [item] = fn.params;
    const isForgotten = item && !other && statement?.type === 'ExpressionStatement';
    return {
      kind: 'noResult',
      node,
      parts: isForgotten ? [keyOfItem(statement.expression, item)] : [],
    };
  }
  return isConstant(source, fn.body, fn.params) ? { kind: 'constant', node } : undefined;
}

export function returnsNothing(source: Source, fn: FunctionNode): boolean {
  return (
    resultsOf(fn).length === 0 && !nodesIn(source, fn).some(({ type }) => type === 'ThrowStatement')
  );
}

/** A new object, a counter or a random number also ignores the item, but is not constant. */
function isConstant(
  source: Source,
  code: TSESTree.Node,
  parameters: readonly TSESTree.Node[],
): boolean {
  const varies = (node: TSESTree.Node) =>
    /^(?:Array|Object)Expression$|^ThrowStatement$/.test(node.type) ||
    (node.type === 'Identifier' && node.name === 'arguments');
  return (
    !dependsOn(source, code, parameters) &&
    !hasSideEffect(code, source) &&
    !nodesIn(source, code).some(varies)
  );
}

/** Finds `a && b`, `(a, b)` and `a + b`, where each of the parts was meant to count. */
export function droppedPartOf(source: Source, key: Key): Loss | undefined {
  const given = key.kind === 'given' ? droppedPath(source, unwrap(key.node)) : undefined;
  return (
    given ??
    expressionsOf(source, key)
      .flatMap((one) => droppedIn(source, one) ?? [])
      .at(0)
  );
}

/** Every expression that a key can come to. */
function expressionsOf(source: Source, key: Key): KeyOfItem[] {
  const fn = key.kind === 'given' ? plainFunctionOf(source, key.node) : undefined;
  const item = key.kind === 'given' ? fn?.params[0] : key.item;
  if (!item) return [];
  const results = fn ? resultsOf(fn) : [key.node];
  return results.map((node) =>
    keyOfItem(unwrap(localValue(source, node, runOf(source, node))), item),
  );
}

/** In `uniqBy(rows, 'id' && 'kind')`, the function gets one of the paths. */
function droppedPath(source: Source, node: TSESTree.Node): Loss | undefined {
  const operands = node.type === 'LogicalExpression' ? [node.left, node.right] : listedParts(node);
  if (
    operands.length < 2 ||
    !operands.every((part) => part.type === 'Literal' && stringValue(source, part))
  ) {
    return undefined;
  }
  const isFirstKept = node.type === 'LogicalExpression' && node.operator !== '&&';
  const culprit = operands[isFirstKept ? 1 : 0] ?? node;
  return { kind: 'droppedPart', node, culprit, parts: operands.map(givenKey) };
}

function listedParts(node: TSESTree.Node): TSESTree.Node[] {
  return node.type === 'SequenceExpression' ? node.expressions : conjuncts(node);
}

function droppedIn(source: Source, { node, item }: KeyOfItem): Loss | undefined {
  const keysOf = (nodes: readonly TSESTree.Node[]) => nodes.map((part) => keyOfItem(part, item));
  const terms = termsOf(node);
  const isNumberField = (term: TSESTree.Node) =>
    term.type !== 'BinaryExpression' &&
    pathsRead(source, term, item).length === 1 &&
    isOfType(source, term, 'Number');
  if (terms.length > 1 && terms.slice(0, 2).every(isNumberField)) {
    return {
      kind: 'sum',
      node,
      parts: keysOf(terms.filter((term) => dependsOn(source, term, [item]))),
    };
  }

  const listed = listedParts(node);
  const parts = listed.filter(
    (part, index) => !isGuard(source, keyOfItem(part, item), listed.slice(index + 1)),
  );
  const [culprit] = parts;
  const last = listed.at(-1);
  if (!culprit || !last || culprit === last || !dependsOn(source, last, [item])) return undefined;
  return { kind: 'droppedPart', node, culprit, parts: keysOf(parts) };
}

/** The parts of `a + b + c`. */
export function termsOf(node: TSESTree.Node): TSESTree.Node[] {
  return node.type === 'BinaryExpression' && node.operator === '+'
    ? [...termsOf(node.left), node.right]
    : [node];
}

/** Whether a part only decides if the later ones can be read, as `p.user` in `p.user && p.user.id`. */
function isGuard(
  source: Source,
  { node, item }: KeyOfItem,
  later: readonly TSESTree.Node[],
): boolean {
  if (later.length === 0) return false;
  const paths = pathsRead(source, node, item);
  const laterPaths = later.flatMap((part) => pathsRead(source, part, item));
  const overlaps = (a: string[], b: string[]) =>
    a.every((step, index) => (b[index] ?? step) === step);
  const isField = accessPath(source, node, item) !== undefined || isOfType(source, node, 'String');
  return (
    !isField ||
    paths.every((path) => laterPaths.some((other) => overlaps(path, other))) ||
    paths.some((path) => FLAG_NAME.test(path.at(-1) ?? '')) ||
    isTest(source, node) ||
    isOfType(source, node, 'Boolean')
  );
}

export function isOfType(
  source: Source,
  node: TSESTree.Node,
  primitive: 'Boolean' | 'Number' | 'String',
): boolean {
  const types = typesOf(source);
  const members = types?.members(types.at(node)) ?? [];
  return (
    members.length > 0 && members.every((member) => types?.primitiveName(member) === primitive)
  );
}
