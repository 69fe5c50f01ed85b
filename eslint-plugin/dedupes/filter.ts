import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { comparisonOfSearch, type Comparison } from '../analysis/comparisons.ts';
import { asSearch, asSearchTest, type Search } from '../analysis/searches.ts';
import { dependsOn, isSameReference, localValue, refersTo } from '../ast/bindings.ts';
import { asMethodCall } from '../ast/calls.ts';
import { soleResult, type FunctionNode } from '../ast/control-flow.ts';
import { integerValue, nameOf, operandsOf, unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import { nodesIn, type Node } from '../ast/tree.ts';
import { definitionOf } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe } from './dedupe.ts';

/** These ask whether a list has duplicates, or for the first one, with the callback of a `filter`. */
const REPEAT_TESTS = ['some', 'every', 'find', 'findIndex'];

/** Recognises `list.filter((item, index, all) => all.indexOf(item) === index)` and its kin. */
export function asFilterDedupe(file: File, node: TSESTree.CallExpression): Dedupe | undefined {
  const call = asMethodCall(node);
  const [callback, surplus] = call?.args ?? [];
  const isTest = REPEAT_TESTS.includes(call?.name ?? '') && isFunction(callback);
  if (!call || !callback || (call.name !== 'filter' && !isTest)) return undefined;
  const { file: home, fn } = definitionOf(file, callback, /[iI]ndex|includes|find|some/) ?? {};
  const test = home && fn && finalTest(home, fn);
  if (!home || !fn || !test) return undefined;

  const isHere = home === file;
  const conditions = operandsOf(test, '&&');
  const [found] = conditions.flatMap(
    (part) => asSelfSearch(home, part, fn, isHere ? call.receiver : undefined) ?? [],
  );
  // Keys that are written in another file are judged when that file is linted.
  if (!found || !(isHere || found.comparison.by === 'item') || !mayBeArray(file, call.receiver))
    return undefined;

  const { search, comparison } = found;
  const keepsRepeats = isTest || found.keepsRepeats;
  const narrowsType = fn.returnType?.typeAnnotation.type === 'TSTypePredicate';
  // A second argument would be dropped, and with it whatever evaluating it does.
  const doesMore = conditions.length > 1 || narrowsType || keepsRepeats || surplus !== undefined;
  return {
    form: 'search',
    node,
    name: isFunction(callback) ? search.name : (nameOf(callback) ?? search.name),
    lists: [call.receiver],
    comparison,
    searches: isHere ? [search] : [],
    isMovable: !doesMore && hasMovableKeys(file, callback, comparison),
    keepsLast: /last/i.test(search.name),
    keepsRepeats,
  };
}

/** What a callback returns, if before that it at most gives the search a name. */
function finalTest(file: File, callback: FunctionNode): Node | undefined {
  const [first, second] = callback.body.type === 'BlockStatement' ? callback.body.body : [];
  const isNamed = first?.type === 'VariableDeclaration' && first.declarations.length === 1;
  if (!isNamed || second?.type !== 'ReturnStatement') return soleResult(callback);
  const test = second.argument;
  return test && dependsOn(file, test, [first]) ? unwrap(test) : undefined;
}

interface SelfSearch {
  readonly search: Search;
  readonly comparison: Comparison;
  readonly keepsRepeats: boolean;
}

/** Reads a test of whether an item is the first of its kind in `list`, the list that is being filtered. */
function asSelfSearch(
  file: File,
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
    refersTo(file, node, all) || (!!list && isSameReference(file, node, list));

  if (test.type === 'BinaryExpression' && /^[=!]==?$/.test(test.operator)) {
    const sides = [test.left, test.right];
    const expected = sides.find(
      (side) => refersTo(file, side, index) || refersTo(file, side, item),
    );
    const search =
      expected && asSearch(file, localValue(file, expected === test.left ? test.right : test.left));
    const match = search && comparisonOfSearch(file, search, visit);
    if (match && isWholeList(match.list)) {
      const gives = refersTo(file, expected, index) ? 'index' : 'item';
      // `all.find((other) => other === item) === item` holds for every item.
      const isVacuous = gives === 'item' && match.comparison.by === 'item';
      const keepsRepeats = test.operator.startsWith('!');
      return search.gives === gives && !isVacuous
        ? { search, comparison: match.comparison, keepsRepeats }
        : undefined;
    }
  }

  // What is left is `!all.slice(0, index).includes(item)`.
  const { search, when } = (index && asSearchTest(file, { test, holds: true })) ?? {};
  const match = search && when === 'absent' ? comparisonOfSearch(file, search, visit) : undefined;
  const slice = match && asMethodCall(match.list);
  const isOfEarlierItems =
    slice?.name === 'slice' &&
    isWholeList(slice.receiver) &&
    integerValue(slice.args[0]) === 0 &&
    refersTo(file, slice.args[1], index);
  return search && match && isOfEarlierItems
    ? { search, comparison: match.comparison, keepsRepeats: false }
    : undefined;
}

/** Keys may use a `this` of their own, or names that are in scope only where they are declared. */
export function hasMovableKeys(file: File, callback: Node, { by }: Comparison): boolean {
  if (by === 'item' || by === 'deep-equality' || callback.type === 'ArrowFunctionExpression')
    return true;
  return (
    isFunction(callback) && nodesIn(file, callback).every(({ type }) => type !== 'ThisExpression')
  );
}

/** Other things have a `filter` too, and give back their own kind: typed arrays, streams, chains. */
export function mayBeArray(file: File, receiver: Node): boolean {
  const types = typesOf(file);
  const members = types?.members(types.at(receiver)) ?? [];
  return (
    !types || members.every((type) => types.isAny(type) || types.checker.isArrayLikeType(type))
  );
}
