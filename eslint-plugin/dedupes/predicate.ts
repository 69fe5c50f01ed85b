import type { TSESTree } from '@typescript-eslint/utils';
import { arrowCode } from '../fixes/code.ts';
import { isDeepEquality } from '../libraries/functions.ts';
import { accessPath } from '../syntax/access-path.ts';
import { dependsOn, refersTo, type Source } from '../syntax/bindings.ts';
import { soleResult, type FunctionNode } from '../syntax/functions.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { Comparison, Dedupe, Key } from './dedupe.ts';

export type Matching = Pick<Dedupe, 'comparison' | 'isLoose'>;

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
  const { body } = predicate;
  const comparesBoth = other && dependsOn(source, body, [item]) && dependsOn(source, body, [other]);
  if (!comparesBoth || dependsOn(source, body, [...others, ...positions])) return undefined;

  const test = soleResult(predicate);
  if (test && isDeepComparison(source, test, [item, other])) {
    return { comparison: { by: 'deep-equality' } };
  }
  const conditions = test ? conjuncts(test) : [];
  const keys = conditions.map((condition) => sharedKey(source, condition, item, other));
  if (test && keys.every((key) => key !== undefined)) {
    const isLoose = conditions.some((node) => 'operator' in node && node.operator === '==');
    return { comparison: byKeys(source, keys), isLoose };
  }
  // A predicate that cannot hold for an item and itself picks items rather than deduplicates them.
  if (!test || !isSymmetric(source, test, item, other)) return undefined;
  const hasOwnNames = source.getText(item) !== source.getText(other);
  const code = hasOwnNames ? arrowCode([item, other], test) : undefined;
  return { comparison: { by: 'comparator', code } };
}

export function byKeys(source: Source, keys: readonly Key[]): Comparison {
  const isWholeItem = keys.every(({ node, parameter }) => refersTo(source, node, parameter));
  return isWholeItem ? { by: 'item' } : { by: 'keys', keys };
}

/** The parts of `a && b && c`. */
export function conjuncts(test: TSESTree.Node): TSESTree.Node[] {
  return test.type === 'LogicalExpression' && test.operator === '&&'
    ? [...conjuncts(test.left), ...conjuncts(test.right)]
    : [test];
}

export function isDeepComparison(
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
): Key | undefined {
  if (condition.type !== 'BinaryExpression' || !['===', '=='].includes(condition.operator)) {
    return undefined;
  }
  const { left, right } = condition;
  const [own, theirs] = dependsOn(source, left, [item]) ? [left, right] : [right, left];
  const key = { node: own, parameter: item };
  return isSameKey(source, key, { node: theirs, parameter: other }) ? key : undefined;
}

/** Whether two expressions compute the same thing, each from its own parameter. */
export function isSameKey(source: Source, first: Required<Key>, second: Required<Key>): boolean {
  const isMixed =
    dependsOn(source, first.node, [second.parameter]) ||
    dependsOn(source, second.node, [first.parameter]);
  return !isMixed && spelling(source, first) === spelling(source, second);
}

/** A text that is the same for two keys if they compute the same thing from their parameters. */
export function spelling(source: Source, { node, parameter }: Required<Key>): string {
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
  const pathsRead = (parameter: TSESTree.Node) => {
    const paths = source.getTokens(test).flatMap((token) => {
      let node = source.getNodeByRangeIndex(token.range[0]);
      if (!node || !isRead(source, node, parameter)) return [];
      while (isField(node.parent, node)) node = node.parent;
      return accessPath(source, node, parameter)?.join('.') ?? [];
    });
    return JSON.stringify([...new Set(paths)].sort());
  };
  const negates = source.getTokens(test).some(({ value }) => ['!', '!=', '!=='].includes(value));
  return !negates && pathsRead(item) === pathsRead(other);
}

/** Whether `member` reads a field of `object`, as opposed to calling a method on it. */
function isField(
  member: TSESTree.Node | undefined,
  object: TSESTree.Node,
): member is TSESTree.MemberExpression {
  if (member?.type !== 'MemberExpression' || member.object !== object) return false;
  return member.parent.type !== 'CallExpression' || member.parent.callee !== member;
}
