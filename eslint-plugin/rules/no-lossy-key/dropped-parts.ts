/** Keys that leave out some or all of what they were written to hold. */
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import {
  givenKey,
  keyOfItem,
  pathOfKey,
  type Key,
  type KeyOfItem,
} from '../../analysis/comparisons.ts';
import { escapes } from '../../analysis/provenance.ts';
import type { Source } from '../../analysis/sources.ts';
import type { Values } from '../../analysis/values.ts';
import { accessPath, dependsOn, localValue, pathsRead, stringValue } from '../../ast/bindings.ts';
import { resultsOf } from '../../ast/control-flow.ts';
import { nameOf, operandsOf, unwrap } from '../../ast/expressions.ts';
import { plainFunctionOf, returnsNothing } from '../../ast/functions.ts';
import { nodesIn, sourceCodeOf, type Node } from '../../ast/tree.ts';
import { isOfType } from '../../types/type-reader.ts';
import type { Loss } from './loss.ts';

/** Finds a key that is the same for every item. */
export function emptyKey(key: Key): Loss | undefined {
  const { node } = key;
  if (key.kind === 'computed') {
    return key.item && isConstant(node, [key.item]) ? { kind: 'constant', node } : undefined;
  }
  const fn = plainFunctionOf(node);
  if (!fn) return undefined;
  if (!returnsNothing(fn))
    return isConstant(fn.body, fn.params) ? { kind: 'constant', node } : undefined;
  const [statement, other] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  const [item] = fn.params;
  const lacksReturn = item && !other && statement?.type === 'ExpressionStatement';
  return {
    kind: 'noResult',
    node,
    parts: lacksReturn ? [keyOfItem(statement.expression, item)] : [],
  };
}

/** A new object, a counter or a random number also ignores the item, but is not constant. */
function isConstant(code: Node, parameters: readonly Node[]): boolean {
  const varies = (node: Node) =>
    /^(?:Array|Object)Expression$|^ThrowStatement$/.test(node.type) || nameOf(node) === 'arguments';
  return (
    !dependsOn(code, parameters) &&
    !hasSideEffect(code, sourceCodeOf(code)) &&
    !nodesIn(code).some(varies)
  );
}

const CONVERTING_METHOD = /^(?:to(?:Lower|Upper)Case|to(?:ISO|Date|Hex)?String|getTime|valueOf)$/;

/** Finds a key that reads a field which the items are seen to lack, or a method that it never calls. */
export function absentField(key: Key, items: Values): Loss | undefined {
  const steps = pathOfKey(key, items.types) ?? [];
  if (steps.length === 0) return undefined;
  if (CONVERTING_METHOD.test(steps.at(-1) ?? '')) return { kind: 'uncalledMethod', node: key.node };
  // An object that other code has seen may have gained the field, and an empty one is there to gain some.
  const lacksField = (source: Source) =>
    source.kind === 'absent' &&
    source.node.type === 'ObjectExpression' &&
    source.node.properties.length > 0 &&
    !source.node.properties.some((part) => nameOf(part) === steps.join('.')) &&
    !escapes(source);
  const sources = items.sources(steps.slice(0, 1));
  const isAbsent =
    sources.length > 0 && sources.every(lacksField) && items.sources().length === sources.length;
  return isAbsent ? { kind: 'absentField', node: key.node } : undefined;
}

/** Finds `a && b`, `(a, b)` and `a + b`, where each of the parts was meant to count. */
export function droppedPart(key: Key): Loss | undefined {
  const given = key.kind === 'given' ? droppedPath(unwrap(key.node)) : undefined;
  return given ?? expressionsOf(key).flatMap((one) => sum(one) ?? droppedField(one) ?? [])[0];
}

/** Every expression that a key can come to. */
function expressionsOf(key: Key): KeyOfItem[] {
  const fn = key.kind === 'given' ? plainFunctionOf(key.node) : undefined;
  const item = key.kind === 'given' ? fn?.params[0] : key.item;
  if (!item) return [];
  return (fn ? resultsOf(fn) : [key.node]).map((node) => keyOfItem(localValue(node), item));
}

function listedParts(node: Node): Node[] {
  return node.type === 'SequenceExpression' ? node.expressions : operandsOf(node, '&&');
}

/** In `uniqBy(rows, 'id' && 'kind')`, the function gets one of the paths. */
function droppedPath(node: Node): Loss | undefined {
  const operands = node.type === 'LogicalExpression' ? [node.left, node.right] : listedParts(node);
  const arePaths = operands.every((part) => part.type === 'Literal' && stringValue(part));
  if (operands.length < 2 || !arePaths) return undefined;
  const isFirstKept = node.type === 'LogicalExpression' && node.operator !== '&&';
  return {
    kind: 'droppedPart',
    node,
    culprit: operands[isFirstKept ? 1 : 0] ?? node,
    parts: operands.map(givenKey),
  };
}

function sum({ node, item }: KeyOfItem): Loss | undefined {
  const terms = operandsOf(node, '+');
  const isNumberField = (term: Node) =>
    term.type !== 'BinaryExpression' &&
    pathsRead(term, item).length === 1 &&
    isOfType(term, 'Number');
  if (terms.length < 2 || !terms.slice(0, 2).every(isNumberField)) return undefined;
  const parts = terms
    .filter((term) => dependsOn(term, [item]))
    .map((term) => keyOfItem(term, item));
  return { kind: 'sum', node, parts };
}

function droppedField({ node, item }: KeyOfItem): Loss | undefined {
  const listed = [...listedParts(node)];
  const last = listed.pop();
  if (!last || listed.length === 0 || !dependsOn(last, [item])) return undefined;
  const dropped = listed.filter((part) => !isGuard(keyOfItem(part, item), last));
  const [culprit] = dropped;
  const parts = [...dropped, last].map((part) => keyOfItem(part, item));
  return culprit && { kind: 'droppedPart', node, culprit, parts };
}

/** Whether a part only decides if the last one can be read, as `p.user` in `p.user && p.user.id`. */
function isGuard({ node, item }: KeyOfItem, last: Node): boolean {
  const paths = pathsRead(node, item);
  const lastPaths = pathsRead(last, item);
  const overlaps = (a: string[], b: string[]) =>
    a.every((step, index) => (b[index] ?? step) === step);
  const isField = accessPath(node, item) !== undefined || isOfType(node, 'String');
  return (
    !isField ||
    paths.every(
      (path) => path.at(-1) === 'length' || lastPaths.some((other) => overlaps(path, other)),
    ) ||
    isOfType(node, 'Boolean')
  );
}
