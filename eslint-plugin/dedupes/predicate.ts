import type { TSESTree } from '@typescript-eslint/utils';
import { isDeepEquality } from '../libraries/functions.ts';
import { accessPath, pathsRead } from '../syntax/access-path.ts';
import { dependsOn, refersTo, type Source } from '../syntax/bindings.ts';
import { soleResult, type FunctionNode } from '../syntax/functions.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { keyOfItem, type Comparison, type KeyOfItem } from './dedupe.ts';

export interface Matching {
  readonly comparison: Comparison;
  /** Whether it compares with `==`, which calls more things equal. */
  readonly isLoose?: boolean;
}

/** The parameters of the callback that looks at each item in turn. */
export interface Visit {
  readonly item: TSESTree.Node;
  /** The index and the list, or the accumulator: code that reads them cannot be moved. */
  readonly others: readonly TSESTree.Node[];
}

/** Reads how a predicate such as `(other) => other.id === item.id` compares two items. */
export function readPredicate(
  source: Source,
  predicate: FunctionNode,
  { item, others }: Visit,
): Matching | undefined {
  const [other, ...positions] = predicate.params;
  if (!other || dependsOn(source, predicate.body, [...others, ...positions])) return undefined;
  return readTest(source, predicate, [item, other]);
}

/** Reads how the body of a function compares the items in two parameters. */
export function readTest(
  source: Source,
  fn: FunctionNode,
  pair: readonly [TSESTree.Node, TSESTree.Node],
): Matching {
  const [item, other] = pair;
  const test = soleResult(fn);
  const unclear: Matching = { comparison: { by: 'unclear', fn, pair } };
  if (!test || !pair.every((parameter) => dependsOn(source, test, [parameter]))) return unclear;
  if (isDeepComparison(source, test, pair)) return { comparison: { by: 'deep-equality' } };

  const conditions = conjuncts(test);
  const keys = conditions.map((condition) => sharedKey(source, condition, item, other));
  if (keys.every((key) => key !== undefined)) {
    const isLoose = conditions.some((node) => 'operator' in node && node.operator === '==');
    return { comparison: byKeys(source, keys), isLoose };
  }
  // A predicate that cannot hold for an item and itself picks items rather than deduplicates them.
  return isSymmetric(source, test, item, other)
    ? { comparison: { by: 'test', fn, pair } }
    : unclear;
}

export function byKeys(source: Source, keys: readonly KeyOfItem[]): Comparison {
  const isWholeItem = keys.every(({ node, item }) => refersTo(source, node, item));
  return isWholeItem ? { by: 'item' } : { by: 'keys', keys };
}

/** The parts of `a && b && c`. */
export function conjuncts(test: TSESTree.Node): TSESTree.Node[] {
  return test.type === 'LogicalExpression' && test.operator === '&&'
    ? [...conjuncts(test.left), ...conjuncts(test.right)]
    : [test];
}

function isDeepComparison(
  source: Source,
  test: TSESTree.Node,
  parameters: readonly TSESTree.Node[],
): boolean {
  return (
    test.type === 'CallExpression' &&
    isDeepEquality(source, test.callee) &&
    parameters.every((parameter) => test.arguments.some((arg) => refersTo(source, arg, parameter)))
  );
}

/** The key in `key(item) === key(other)`. */
function sharedKey(
  source: Source,
  condition: TSESTree.Node,
  item: TSESTree.Node,
  other: TSESTree.Node,
): KeyOfItem | undefined {
  if (condition.type !== 'BinaryExpression' || !['===', '=='].includes(condition.operator)) {
    return undefined;
  }
  const { left, right } = condition;
  const [own, theirs] = dependsOn(source, left, [item]) ? [left, right] : [right, left];
  const key = keyOfItem(own, item);
  return isSameKey(source, key, keyOfItem(theirs, other)) ? key : undefined;
}

/** Whether two expressions compute the same thing, each from its own parameter. */
export function isSameKey(source: Source, first: KeyOfItem, second: KeyOfItem): boolean {
  const isMixed =
    first.item !== second.item &&
    (dependsOn(source, first.node, [second.item]) || dependsOn(source, second.node, [first.item]));
  return !isMixed && spelling(source, first) === spelling(source, second);
}

/** A text that is the same for two keys if they compute the same thing from their parameters. */
function spelling(source: Source, { node, item: parameter }: KeyOfItem): string {
  const path = accessPath(source, node, parameter);
  if (path) return JSON.stringify(path);
  const tokens = source.getTokens(unwrap(node)).map((token) => {
    const read = token.type === 'Identifier' && source.getNodeByRangeIndex(token.range[0]);
    return read && isRead(source, read, parameter) ? '\0' : token.value;
  });
  return tokens.join(' ');
}

function isRead(source: Source, node: TSESTree.Node, parameter: TSESTree.Node): boolean {
  return refersTo(source, node, parameter) && dependsOn(source, node, [parameter]);
}

/** Whether a test reads the same properties of both items, and does not ask that they differ. */
function isSymmetric(
  source: Source,
  test: TSESTree.Node,
  item: TSESTree.Node,
  other: TSESTree.Node,
): boolean {
  const fields = (parameter: TSESTree.Node) => {
    const paths = pathsRead(source, test, parameter).map((path) => path.join('.'));
    return JSON.stringify([...new Set(paths)].sort());
  };
  const negates = source.getTokens(test).some(({ value }) => ['!', '!=', '!=='].includes(value));
  return !negates && fields(item) === fields(other);
}
