import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { asGuardedAppend, isCopying, type GuardedAppend } from '../analysis/appends.ts';
import { comparisonOfSearch, keyOfItem, type Comparison } from '../analysis/comparisons.ts';
import { asSearchTest } from '../analysis/searches.ts';
import { refersTo } from '../ast/bindings.ts';
import { asMethodCall } from '../ast/calls.ts';
import { alwaysExits, guardsOf, type FunctionNode } from '../ast/control-flow.ts';
import { nameOf, plainElements, unwrap } from '../ast/expressions.ts';
import { memoised, type File } from '../ast/file.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import { nodesIn, type Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { hasMovableKeys, mayBeArray } from './filter.ts';

/** Recognises a `reduce` that starts from `[]`, appends each item unless seen, and does nothing else. */
export const asReduceDedupe = memoised(
  (file, node: TSESTree.CallExpression): Dedupe | undefined => {
    const call = asMethodCall(node);
    const [callback, start, surplus] = call?.name === 'reduce' ? call.args : [];
    if (!call || !callback || !start || plainElements(unwrap(start))?.length !== 0)
      return undefined;
    const reducer = plainFunctionOf(file, callback);
    const [kept, item, ...others] = reducer?.params ?? [];
    if (!reducer || !kept || !item) return undefined;

    const [append] = nodesIn(file, reducer.body).flatMap(
      (part) => asGuardedAppend(file, part) ?? [],
    );
    if (append?.when !== 'absent' || !refersTo(file, append.collection, kept)) return undefined;
    const { search, added } = append;
    const found = comparisonOfSearch(file, search, { item, others: [kept, ...others] })?.comparison;
    if (!found || !doesNothingElse(file, reducer, append) || !mayBeArray(file, call.receiver))
      return undefined;

    const addsItem = refersTo(file, added, item);
    // `ids.includes(row.id) ? ids : [...ids, row.id]` collects the keys.
    const addsKey = !addsItem && append.comparison?.by === 'item';
    const flattens = append.how === 'concat' && added.parent?.type !== 'ArrayExpression';
    if (!append.comparison || (!addsItem && !addsKey)) return undefined;
    const comparison: Comparison = addsKey
      ? { by: 'keys', keys: [keyOfItem(search.sought, item)] }
      : found;
    return {
      form: 'search',
      node,
      name: isFunction(callback) ? search.name : (nameOf(callback) ?? search.name),
      lists: [call.receiver],
      comparison,
      searches: [search],
      isMovable: addsItem && !surplus && hasMovableKeys(file, callback, comparison),
      flattens,
    };
  },
);

/** Whether a reducer is made of nothing but the search, the append, and returns of what it has kept. */
function doesNothingElse(file: File, reducer: FunctionNode, append: GuardedAppend): boolean {
  const isKept = (node: Node) => refersTo(file, node, reducer.params[0]);
  const isTest = (test: Node) =>
    asSearchTest(file, { test, holds: true })?.search === append.search;

  const givesKept = (expression: Node): boolean => {
    const node = unwrap(expression);
    if (node.type === 'ConditionalExpression') {
      return isTest(node.test) && givesKept(node.consequent) && givesKept(node.alternate);
    }
    if (node.type === 'SequenceExpression') {
      return node.expressions.every((part) =>
        part === node.expressions.at(-1) ? givesKept(part) : isPlain(part),
      );
    }
    return isKept(node) || (node === append.node && isCopying(append));
  };

  const isPlain = (node: Node | null): boolean => {
    switch (node?.type) {
      case 'BlockStatement':
        return node.body.every(isPlain);
      case 'VariableDeclaration':
        return node.declarations.every(({ init }) => init && isTest(init));
      case 'ExpressionStatement':
        return isPlain(node.expression);
      case 'IfStatement':
      case 'ConditionalExpression':
        return isTest(node.test) && isPlain(node.consequent) && isPlain(node.alternate);
      case 'LogicalExpression':
        return node.operator !== '??' && isTest(node.left) && isPlain(node.right);
      case 'ReturnStatement':
        return node.argument !== null && givesKept(node.argument);
      case 'AssignmentExpression':
        return node.operator === '=' && isKept(node.left) && givesKept(node.right);
      default:
        return !node || (node === append.node && append.how === 'push');
    }
  };

  const { body } = reducer;
  const hasOneCondition = guardsOf(file, append.added).length === 1;
  return (
    hasOneCondition &&
    (body.type === 'BlockStatement' ? isPlain(body) && alwaysExits(body) : givesKept(body))
  );
}
