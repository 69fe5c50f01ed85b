/** What a dedupe compares to tell whether two items are the same. */
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { accessPath, dependsOn, pathsRead, refersTo, variableReadBy } from '../ast/bindings.ts';
import { asMapping } from '../ast/calls.ts';
import { soleResult, type FunctionNode } from '../ast/control-flow.ts';
import { operandsOf, unwrap } from '../ast/expressions.ts';
import { functionOf, plainFunctionOf } from '../ast/functions.ts';
import { nodesIn, sourceCodeOf, type Node } from '../ast/tree.ts';
import { isDeepEquality } from '../libraries/resolve.ts';
import { pathOfArgument, pathText } from '../types/paths.ts';
import type { Search } from './searches.ts';

export type Comparison =
  | { readonly by: 'item'; readonly isLoose?: boolean }
  | { readonly by: 'keys'; readonly keys: readonly Key[]; readonly isLoose?: boolean }
  /** The key, or else the item, as the name of a property. */
  | { readonly by: 'text'; readonly key: Key | undefined }
  | { readonly by: 'deep-equality' }
  /** A function of two items, whose code is out of sight. */
  | { readonly by: 'comparator' }
  /** Code that treats the two items of `pair` alike or, if `unclear`, is not seen to. */
  | {
      readonly by: 'test' | 'unclear';
      readonly fn: FunctionNode;
      readonly pair: readonly [Node, Node];
    }
  /** The key of one item is compared with whole items. */
  | { readonly by: 'key-with-item'; readonly key: Node };

export type Key = GivenKey | ComputedKey;

/** A path or a function that is given to a library. */
interface GivenKey {
  readonly kind: 'given';
  readonly node: Node;
  /** Whether a string names one property, even if it holds dots. */
  readonly isUnsplit?: boolean;
}

/** An expression, and the parameter or loop variable that it is computed from, if there is one. */
interface ComputedKey {
  readonly kind: 'computed';
  readonly node: Node;
  readonly item: Node | undefined;
}

export interface KeyOfItem extends ComputedKey {
  readonly item: Node;
}

export function keyOfItem(node: Node, item: Node): KeyOfItem {
  return { kind: 'computed', node, item };
}

export function givenKey(node: Node): GivenKey {
  return { kind: 'given', node };
}

/** The key as an expression of an item, which a one-line key function also is. */
export function asExpression(key: Key): KeyOfItem | undefined {
  if (key.kind === 'computed') return key.item && keyOfItem(key.node, key.item);
  const fn = functionOf(key.node);
  const node = fn && soleResult(fn);
  const item = fn?.params[0];
  return node && item && keyOfItem(node, item);
}

/** The properties that a key reads, if that is all it does. None, if it is the item itself. */
export function pathOfKey(key: Key, items: readonly ts.Type[]): string[] | undefined {
  const expression = asExpression(key);
  if (expression) return accessPath(expression.node, expression.item);
  if (key.kind !== 'given') return undefined;
  const name = key.isUnsplit ? pathText(key.node) : undefined;
  return name === undefined ? pathOfArgument(key.node, items) : [name];
}

/** The variables of a loop that looks at each item in turn. */
interface Visit {
  readonly item: Node;
  /** The index and the list, or the accumulator: code that reads them cannot be moved. */
  readonly others: readonly Node[];
}

/**
 * How a search of a list compares the current item with those in the list. `list` is what holds those,
 * which in `rows.map((other) => other.id).indexOf(row.id)` is `rows`.
 */
export function comparisonOfSearch(
  { collection, sought, takes }: Search,
  { item, others }: Visit,
): { list: Node; comparison: Comparison } | undefined {
  if (takes === 'predicate') {
    const predicate = plainFunctionOf(sought);
    const [other, ...positions] = predicate?.params ?? [];
    if (!predicate || !other || dependsOn(predicate.body, [...others, ...positions]))
      return undefined;
    return { list: collection, comparison: comparisonOfTest(predicate, [item, other]) };
  }
  if (takes !== 'value' || !dependsOn(sought, [item]) || dependsOn(sought, others))
    return undefined;
  const key = keyOfItem(sought, item);
  const mapping = asMapping(collection);
  if (!mapping) {
    const isItem = refersTo(sought, item);
    return {
      list: collection,
      comparison: isItem ? { by: 'item' } : { by: 'key-with-item', key: sought },
    };
  }
  const mapped = asExpression(givenKey(mapping.mapper));
  return mapped && isSameKey(key, mapped)
    ? { list: mapping.list, comparison: byKeys([key], false) }
    : undefined;
}

/** How the body of a function, such as `other.id === item.id`, compares the items in two parameters. */
export function comparisonOfTest(fn: FunctionNode, pair: readonly [Node, Node]): Comparison {
  const [item, other] = pair;
  const test = soleResult(fn);
  if (!test || !pair.every((parameter) => dependsOn(test, [parameter])))
    return { by: 'unclear', fn, pair };
  const isDeep =
    test.type === 'CallExpression' &&
    isDeepEquality(test.callee) &&
    pair.every((parameter) => test.arguments.some((arg) => refersTo(arg, parameter)));
  if (isDeep) return { by: 'deep-equality' };

  const conditions = operandsOf(test, '&&');
  const keys = conditions.map((condition) => sharedKey(condition, item, other));
  if (keys.every((key) => key !== undefined)) {
    return byKeys(
      keys,
      conditions.some((node) => 'operator' in node && node.operator === '=='),
    );
  }
  return { by: isSymmetric(test, pair) ? 'test' : 'unclear', fn, pair };
}

function byKeys(keys: readonly KeyOfItem[], isLoose: boolean): Comparison {
  const isWholeItem = keys.every(({ node, item }) => refersTo(node, item));
  return isWholeItem ? { by: 'item', isLoose } : { by: 'keys', keys, isLoose };
}

export function isEqualityTest(node: Node): node is TSESTree.BinaryExpression {
  return node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '==');
}

/** The key in `key(item) === key(other)`. */
function sharedKey(condition: Node, item: Node, other: Node): KeyOfItem | undefined {
  if (!isEqualityTest(condition)) return undefined;
  const { left, right } = condition;
  const [own, theirs] = dependsOn(left, [item]) ? [left, right] : [right, left];
  const key = keyOfItem(own, item);
  return isSameKey(key, keyOfItem(theirs, other)) ? key : undefined;
}

/** Whether two expressions compute the same thing, each from its own parameter. */
function isSameKey(first: KeyOfItem, second: KeyOfItem): boolean {
  const isMixed = dependsOn(first.node, [second.item]) || dependsOn(second.node, [first.item]);
  return !isMixed && spelling(first) === spelling(second);
}

/** A text that is the same for two keys if they compute the same thing from their parameters. */
function spelling({ node, item }: KeyOfItem): string {
  const path = accessPath(node, item);
  if (path) return JSON.stringify(path);
  const reads = nodesIn(node).filter((part) => variableReadBy(part) && refersTo(part, item));
  const starts = new Set(reads.map(({ range }) => range[0]));
  const tokens = sourceCodeOf(node).getTokens(unwrap(node));
  return tokens.map(({ range, value }) => (starts.has(range[0]) ? '\0' : value)).join(' ');
}

/**
 * Whether a test reads the same properties of both items, and neither asks that they differ nor
 * assigns. One that cannot hold for an item and itself picks items rather than deduplicates them.
 */
function isSymmetric(test: Node, pair: readonly Node[]): boolean {
  const [first, second] = pair.map((parameter) => {
    const paths = pathsRead(test, parameter).map((path) => path.join('.'));
    return JSON.stringify([...new Set(paths)].sort());
  });
  const isOdd = sourceCodeOf(test)
    .getTokens(test)
    .some(({ value }) => ['!', '!=', '!==', '='].includes(value));
  return !isOdd && first === second;
}
