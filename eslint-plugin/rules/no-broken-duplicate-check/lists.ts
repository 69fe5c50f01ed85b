/** Checks that compare the items of one list with each other. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { comparisonOfSearch, isEqualityTest } from '../../analysis/comparisons.ts';
import { asSearch, asSearchTest, type Search } from '../../analysis/searches.ts';
import { routeTo, sourcesOf } from '../../analysis/sources.ts';
import type { Step } from '../../analysis/steps.ts';
import { callsOf, usesOf } from '../../analysis/uses.ts';
import {
  dependsOn,
  isSameReference,
  localValue,
  refersTo,
  soleDefinition,
  stringValue,
  valueOf,
} from '../../ast/bindings.ts';
import { asMethodCall } from '../../ast/calls.ts';
import {
  enclosingLoopOrFunction,
  guardsOf,
  resultsOf,
  soleResult,
  type Guard,
} from '../../ast/control-flow.ts';
import { integerValue, nameOf, operandsOf, rootOf } from '../../ast/expressions.ts';
import { ITEM, MOST_WRITES, slotOf } from '../../ast/slots.ts';
import { ancestorsOf, contains, nodesIn, textOf, type Node } from '../../ast/tree.ts';
import { isEquality } from '../../libraries/arguments.ts';
import { asLibraryCall } from '../../libraries/calls.ts';
import { asListStep } from '../../libraries/list-steps.ts';
import type { BrokenCheck } from './broken-check.ts';

/** Finds a `filter` that returns nothing, takes an index for a verdict, or finds each item in its own list. */
export function brokenFilter(node: Node): BrokenCheck | undefined {
  const call = asMethodCall(node);
  const [callback] = call?.name === 'filter' ? call.args : [];
  if (!call || !isFunction(callback)) return undefined;
  const [item, ...others] = callback.params;
  const [index, all] = others;
  if (!item) return undefined;
  const isOwnList = (list: Node) => refersTo(list, all) || isSameReference(list, call.receiver);
  const seeksOwnIndex = (search: Search | undefined): search is Search =>
    search?.gives === 'index' && isOwnList(search.collection) && dependsOn(search.sought, [item]);

  if (index && resultsOf(callback).length === 0) {
    const isDedupe = nodesIn(callback).some((part) => seeksOwnIndex(asSearch(part)));
    return isDedupe ? { kind: 'noVerdict', node: callback } : undefined;
  }
  const test = soleResult(callback);
  const { search, when } = (test && asSearchTest({ test, holds: true })) ?? {};
  if (index && search?.node === test && seeksOwnIndex(search)) {
    const meant =
      index.type === 'Identifier' ? `${textOf(search.node)} === ${index.name}` : undefined;
    return { kind: 'wrongIndexTest', node: search.node, name: search.name, meant };
  }
  // `filter(...).length === 1` counts the matches, which is sound.
  if (!search || search.gives === 'list' || (when !== 'absent' && when !== 'found'))
    return undefined;
  const match = comparisonOfSearch(search, { item, others });
  const findsItself =
    match && ['item', 'keys'].includes(match.comparison.by) && isOwnList(match.list);
  return findsItself ? { kind: 'findsItself', node: search.node, name: search.name } : undefined;
}

/** Finds `list.splice(i, 1)` of a duplicate, in a loop that counts `i` up and neither steps back nor ends. */
export function skippingSplice(node: TSESTree.CallExpression): BrokenCheck | undefined {
  const call = asMethodCall(node);
  const [position, count, inserted] = call?.name === 'splice' ? call.args : [];
  if (!call || !position || integerValue(count) !== 1 || inserted) return undefined;
  const [counter = position] = operandsOf(position, '+');
  const loop = loopCountingUp(counter, call.receiver);
  if (!loop || !contains(loop, node) || leavesAfter(node, loop)) return undefined;
  if (!guardsOf(node).some((guard) => findsDuplicate(guard, call.receiver, loop))) return undefined;

  // Against a length that was read once, stepping back could loop for ever.
  const readsLength = (part: Node) =>
    nameOf(part) === 'length' &&
    part.type === 'MemberExpression' &&
    isSameReference(part.object, call.receiver);
  const canStepBack =
    loop.type === 'ForStatement' &&
    loop === enclosingLoopOrFunction(node) &&
    counter === position &&
    !!loop.test &&
    nodesIn(loop.test).some(readsLength);
  const meant = `${textOf(node.callee)}(${textOf(counter)}--, 1)`;
  return { kind: 'skipsNext', node, meant: canStepBack ? meant : undefined };
}

/** The `for` that alone changes `counter`, and by one, or the `forEach` over `list` whose index it is. */
function loopCountingUp(counter: Node, list: Node): Node | undefined {
  const writes = counter.type === 'Identifier' ? (slotOf(counter)?.writes ?? []) : [];
  const fn = writes.length === 1 ? writes[0]?.target.parent : undefined;
  if (isFunction(fn)) {
    const each = asMethodCall(fn.parent);
    const isIndex = refersTo(counter, fn.params[1]) && each?.name === 'forEach';
    return isIndex && (isSameReference(each.receiver, list) || refersTo(list, fn.params[2]))
      ? fn
      : undefined;
  }
  if (writes.length > MOST_WRITES) return undefined;
  return ancestorsOf(counter).find((loop) => {
    if (loop.type !== 'ForStatement' || !loop.update) return false;
    const { update, body } = loop;
    const addsOne =
      update.type === 'UpdateExpression'
        ? update.operator === '++'
        : update.type === 'AssignmentExpression' &&
          update.operator === '+=' &&
          integerValue(update.right) === 1;
    const isWrittenIn = (code: Node) => writes.some(({ target }) => contains(code, target));
    return addsOne && isWrittenIn(update) && !isWrittenIn(body);
  });
}

/** Whether a `break`, `return` or `throw` follows `node` in any block between it and its loop. */
function leavesAfter(node: Node, loop: Node): boolean {
  // In the callback of `forEach`, a `return` only ends this turn.
  const exit = isFunction(loop) ? /^Throw/ : /^(?:Break|Return|Throw)/;
  return ancestorsOf(node).some(
    (outer) =>
      contains(loop, outer) &&
      (exit.test(outer.type) ||
        (outer.type === 'BlockStatement' && exit.test(outer.body.at(-1)?.type ?? ''))),
  );
}

/** Whether a condition asks what the loop has seen, looks for where else an item is in `list`, or compares two of its items. */
function findsDuplicate(guard: Guard, list: Node, loop: Node): boolean {
  const { search, when } = asSearchTest(guard) ?? {};
  if (search && when === 'found') {
    return usesOf(search.collection).some(
      ({ role, node }) => role === 'add' && contains(loop, node),
    );
  }
  const isSearchOfList = (node: Node) => {
    const own = asSearch(node);
    return own && isSameReference(own.collection, list) ? own : undefined;
  };
  const test = localValue(guard.test);
  const isCall = test.type === 'CallExpression' && isEquality(test.callee);
  const sides =
    test.type === 'BinaryExpression' ? [test.left, test.right] : isCall ? test.arguments : [];
  if (sides.some((side) => isSearchOfList(localValue(side))?.gives === 'index')) return !search;

  const readsItem = (side: Node) =>
    [side, valueOf(rootOf(side))]
      .flatMap(nodesIn)
      .some((part) => isSearchOfList(part)?.name === '[]');
  const isUnequal = test.type === 'BinaryExpression' && test.operator.startsWith('!=');
  const holdsIfEqual = guard.holds ? isCall || isEqualityTest(test) : isUnequal;
  return holdsIfEqual && sides.length === 2 && sides.every(readsItem);
}

/** Finds a `sortedUniq` of a list in which equal items are seen not to be neighbours. */
export function unsortedNeighbours(node: TSESTree.CallExpression): BrokenCheck | undefined {
  const call = asLibraryCall(node);
  const [list] = call?.lists ?? [];
  // `uniqueAdjacent` says that runs are meant, while lodash's names say that the list is sorted.
  if (!call?.name.startsWith('sorted') || call.misuse || !list) return undefined;
  const key = call.criterion && stringValue(call.criterion);
  const [source] = sourcesOf([{ node: list, path: [ITEM] }]);
  // The latest step that settles the order decides.
  const verdicts = (source ? routeTo(source) : []).map((step) => isOutOfOrder(step, key));
  return verdicts.find((verdict) => verdict !== undefined)
    ? { kind: 'unsorted', node: call.node, name: call.name }
    : undefined;
}

/** `false` if the list is or may be sorted, and `undefined` for a step that keeps the order that it is given. */
function isOutOfOrder(
  { node, isTarget, path }: Step,
  key: string | undefined,
): boolean | undefined {
  if (path.join() !== ITEM) return false;
  if (node.type === 'Identifier') {
    const isPlain =
      isTarget === true || (!!soleDefinition(node) && callsOf(usesOf(node), 'sort').length === 0);
    return isPlain ? undefined : false;
  }
  if (node.type === 'ArrayExpression')
    return node.elements.filter((part) => part?.type === 'SpreadElement').length > 1;
  const step = node.type === 'CallExpression' ? asListStep(node) : undefined;
  if (step?.does !== 'select') return step !== undefined && step.does !== 'map';
  if (!step.sortsBy) return undefined;
  const sortKey = step.sortsBy[0] && stringValue(step.sortsBy[0]);
  return key !== undefined && sortKey !== undefined && sortKey !== key;
}
