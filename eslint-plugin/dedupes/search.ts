/** A `filter` or a `reduce` that searches a list once for each of its items. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { asGuardedAppend, isCopying, type GuardedAppend } from '../analysis/appends.ts';
import { comparisonOfSearch, keyOfItem, type Comparison } from '../analysis/comparisons.ts';
import { asSearch, asSearchTest, type Search } from '../analysis/searches.ts';
import { dependsOn, isSameReference, localValue, refersTo } from '../ast/bindings.ts';
import { asMethodCall, type MethodCall } from '../ast/calls.ts';
import { alwaysExits, guardsOf, soleResult, type FunctionNode } from '../ast/control-flow.ts';
import { integerValue, nameOf, operandsOf, plainElements, unwrap } from '../ast/expressions.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import { areInOneFile, nodesIn, type Node } from '../ast/tree.ts';
import { definitionOf } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe, SearchDedupe } from './dedupe.ts';

/** These ask whether a list has duplicates, or for the first one, with the callback of a `filter`. */
const REPEAT_TESTS = ['some', 'every', 'find', 'findIndex'];

/** Recognises `list.filter((item, index, all) => all.indexOf(item) === index)` and its kin. */
export function asFilterDedupe(node: TSESTree.CallExpression): Dedupe | undefined {
  const call = asMethodCall(node);
  const [callback, surplus] = call?.args ?? [];
  const isTest = REPEAT_TESTS.includes(call?.name ?? '') && isFunction(callback);
  if (!call || !callback || (call.name !== 'filter' && !isTest)) return undefined;
  const fn = definitionOf(callback, /[iI]ndex|includes|find|some/);
  const test = fn && finalTest(fn);
  if (!fn || !test) return undefined;

  const isHere = areInOneFile(fn, node);
  const conditions = operandsOf(test, '&&');
  const [found] = conditions.flatMap(
    (part) => asSelfSearch(part, fn, isHere ? call.receiver : undefined) ?? [],
  );
  // Keys that are written in another file are judged when that file is linted.
  if (!found || !(isHere || found.comparison.by === 'item') || !mayBeArray(call.receiver))
    return undefined;

  const { search, comparison } = found;
  const keepsRepeats = isTest || found.keepsRepeats;
  const narrowsType = fn.returnType?.typeAnnotation.type === 'TSTypePredicate';
  // A second argument would be dropped, and with it whatever evaluating it does.
  const doesMore = conditions.length > 1 || narrowsType || keepsRepeats || surplus !== undefined;
  const keepsLast = /last/i.test(search.name);
  return { ...searchDedupe(call, search, comparison, doesMore), keepsLast, keepsRepeats };
}

/** What a callback returns, if before that it at most gives the search a name. */
function finalTest(callback: FunctionNode): Node | undefined {
  const [first, second] = callback.body.type === 'BlockStatement' ? callback.body.body : [];
  const isNamed = first?.type === 'VariableDeclaration' && first.declarations.length === 1;
  if (!isNamed || second?.type !== 'ReturnStatement') return soleResult(callback);
  const test = second.argument;
  return test && dependsOn(test, [first]) ? unwrap(test) : undefined;
}

interface SelfSearch {
  readonly search: Search;
  readonly comparison: Comparison;
  readonly keepsRepeats: boolean;
}

/** Reads a test of whether an item is the first of its kind in `list`, the list that is being filtered. */
function asSelfSearch(
  test: Node,
  callback: FunctionNode,
  list: Node | undefined,
): SelfSearch | undefined {
  const [item, ...others] = callback.params;
  const [index, all] = others;
  if (!item) return undefined;
  const visit = {
    item,
    others: callback.body.type === 'BlockStatement' ? [...others, callback.body] : others,
  };
  const isWholeList = (node: Node) =>
    refersTo(node, all) || (!!list && isSameReference(node, list));

  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    const sides = [test.left, test.right];
    const expected = sides.find((side) => refersTo(side, index) || refersTo(side, item));
    const search =
      expected && asSearch(localValue(expected === test.left ? test.right : test.left));
    const match = search && comparisonOfSearch(search, visit);
    if (match && isWholeList(match.list)) {
      const gives = refersTo(expected, index) ? 'index' : 'item';
      // `all.find((other) => other === item) === item` holds for every item.
      const isVacuous = gives === 'item' && match.comparison.by === 'item';
      const keepsRepeats = test.operator.startsWith('!');
      return search.gives === gives && !isVacuous
        ? { search, comparison: match.comparison, keepsRepeats }
        : undefined;
    }
  }

  // What is left is `!all.slice(0, index).includes(item)`.
  const { search, when } = (index && asSearchTest({ test, holds: true })) ?? {};
  const match = search && when === 'absent' ? comparisonOfSearch(search, visit) : undefined;
  const slice = match && asMethodCall(match.list);
  const isOfEarlierItems =
    slice?.name === 'slice' &&
    isWholeList(slice.receiver) &&
    integerValue(slice.args[0]) === 0 &&
    refersTo(slice.args[1], index);
  return search && match && isOfEarlierItems
    ? { search, comparison: match.comparison, keepsRepeats: false }
    : undefined;
}

function searchDedupe(
  call: MethodCall,
  search: Search,
  comparison: Comparison,
  doesMore: boolean,
): SearchDedupe {
  const { node, receiver, args } = call;
  const [callback = node] = args;
  // Keys may use a `this` of their own, or names that are in scope only where they are declared.
  const hasMovableKeys =
    ['item', 'deep-equality'].includes(comparison.by) ||
    callback.type === 'ArrowFunctionExpression' ||
    (isFunction(callback) && nodesIn(callback).every(({ type }) => type !== 'ThisExpression'));
  const name = nameOf(callback) ?? search.name;
  const isMovable = hasMovableKeys && !doesMore;
  return {
    form: 'search',
    node,
    name,
    lists: [receiver],
    comparison,
    searches: [search],
    isMovable,
  };
}

/** Other things have a `filter` too, and give back their own kind: typed arrays, streams, chains. */
function mayBeArray(receiver: Node): boolean {
  const types = typesOf(receiver);
  const members = types?.members(types.at(receiver)) ?? [];
  return (
    !types || members.every((type) => types.isAny(type) || types.checker.isArrayLikeType(type))
  );
}

/** Recognises a `reduce` that starts from `[]`, appends each item unless seen, and does nothing else. */
export function asReduceDedupe(node: TSESTree.CallExpression): Dedupe | undefined {
  const call = asMethodCall(node);
  const [callback, start, surplus] = call?.name === 'reduce' ? call.args : [];
  if (!call || !callback || !start || plainElements(unwrap(start))?.length !== 0) return undefined;
  const reducer = plainFunctionOf(callback);
  const [kept, item, ...others] = reducer?.params ?? [];
  if (!reducer || !kept || !item) return undefined;

  const [append] = nodesIn(reducer.body).flatMap((part) => asGuardedAppend(part) ?? []);
  if (append?.when !== 'absent' || !refersTo(append.collection, kept)) return undefined;
  const { search, added } = append;
  const found = comparisonOfSearch(search, { item, others: [kept, ...others] })?.comparison;
  if (!found || !doesNothingElse(reducer, append) || !mayBeArray(call.receiver)) return undefined;

  const addsItem = refersTo(added, item);
  // `ids.includes(row.id) ? ids : [...ids, row.id]` collects the keys.
  const addsKey = !addsItem && append.comparison?.by === 'item';
  const flattens = append.how === 'concat' && added.parent?.type !== 'ArrayExpression';
  if (!append.comparison || (!addsItem && !addsKey)) return undefined;
  const comparison: Comparison = addsKey
    ? { by: 'keys', keys: [keyOfItem(search.sought, item)] }
    : found;
  return { ...searchDedupe(call, search, comparison, addsKey || !!surplus), flattens };
}

/** Whether a reducer is made of nothing but the search, the append, and returns of what it has kept. */
function doesNothingElse(reducer: FunctionNode, append: GuardedAppend): boolean {
  const isKept = (node: Node) => refersTo(node, reducer.params[0]);
  const isTest = (test: Node) => asSearchTest({ test, holds: true })?.search === append.search;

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
  const hasOneCondition = guardsOf(append.added).length === 1;
  return (
    hasOneCondition &&
    (body.type === 'BlockStatement' ? isPlain(body) && alwaysExits(body) : givesKept(body))
  );
}
