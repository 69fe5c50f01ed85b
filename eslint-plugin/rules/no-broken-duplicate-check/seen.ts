/** Collections that are meant to remember what has been seen, and serve nothing else. */
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { asAppend } from '../../analysis/appends.ts';
import { asBuilt } from '../../analysis/built.ts';
import { asSearch } from '../../analysis/searches.ts';
import { sourcesOfValue } from '../../analysis/sources.ts';
import { usesOf, type Role } from '../../analysis/uses.ts';
import { dependsOn, isSameReference, soleDefinition, valueOf } from '../../ast/bindings.ts';
import { asMethodCall, memberOn, methodCallOn } from '../../ast/calls.ts';
import {
  enclosingFunction,
  enclosingLoopOrFunction,
  functionReturning,
  resultsOf,
  runTogether,
  soleResult,
  type FunctionNode,
} from '../../ast/control-flow.ts';
import { rootOf, withWrappers } from '../../ast/expressions.ts';
import { loopAround } from '../../ast/loops.ts';
import { contains, precedes, type Node } from '../../ast/tree.ts';
import type { BrokenCheck } from './broken-check.ts';

/**
 * Finds a collection that is only asked and added to, and that is empty whenever it is asked, gets each
 * key before it is asked for it, has its `add` taken for an answer, or serves a `filter` that keeps nothing.
 */
export function brokenSeenCollection(creation: Node): BrokenCheck | undefined {
  if (!isEmptyCollection(creation)) return undefined;
  const uses = usesOf(creation);
  if (uses.some(({ role }) => role !== 'lookup' && role !== 'add')) return undefined;
  const nodesOf = (wanted: Role) =>
    uses.flatMap(({ role, node }) =>
      role === wanted ? (methodCallOn(node)?.node ?? memberOn(node) ?? node.parent ?? []) : [],
    );
  const lookups = nodesOf('lookup');
  const additions = nodesOf('add');
  if (additions.length === 0) return neverFilled(creation, lookups);
  if (asBuilt(creation)?.collection !== 'Set') return undefined;

  const [lookup, otherLookup] = lookups;
  const [addition, otherAddition] = additions;
  if (!lookup) {
    const tested = additions.find(isWholeTest);
    return tested && { kind: 'alwaysTruthy', node: tested, name: 'add' };
  }
  if (!addition || otherLookup || otherAddition) return undefined;
  const isMadeAnew = runTogether(creation, lookup) && runTogether(creation, addition);
  if (isMadeAnew && precedes(lookup, addition)) return { kind: 'alwaysEmpty', node: lookup };
  if (isAddedFirst(addition, lookup)) return { kind: 'addedFirst', node: lookup };
  const callback = enclosingLoopOrFunction(addition);
  return keepsNothing(callback) ? { kind: 'noVerdict', node: callback } : undefined;
}

function isEmptyCollection(node: Node): boolean {
  if (node.type === 'ArrayExpression') return node.elements.length === 0;
  if (node.type === 'ObjectExpression') return node.properties.length === 0;
  return (
    node.type === 'NewExpression' && node.arguments.length === 0 && !!asBuilt(node)?.collection
  );
}

/** Finds a collection that a loop asks, and that nothing ever fills. */
function neverFilled(creation: Node, lookups: readonly Node[]): BrokenCheck | undefined {
  // At the top of a file it may be a list of exceptions that has none today, but nobody keeps those in a Map.
  const isMapOfKeys =
    asBuilt(creation)?.collection === 'Map' &&
    lookups.every((lookup) => asMethodCall(lookup)?.name === 'has');
  if (!enclosingFunction(creation) && !isMapOfKeys) return undefined;
  // An entry that is not only tested may be the target of a pattern.
  const isTested = (lookup: Node) =>
    lookup.type !== 'MemberExpression' ||
    /^(?:IfStatement|(?:Unary|Binary|Conditional)Expression)$/.test(
      withWrappers(lookup).parent?.type ?? '',
    );
  // A variable that is given other values too may have been filled with one of those.
  const isOnlyValue = (lookup: Node) => {
    const collection = asSearch(lookup)?.collection;
    return !!collection && sourcesOfValue(collection).length === 1;
  };
  const repeated = lookups.find((lookup) => !runTogether(lookup, creation));
  return repeated && lookups.every((lookup) => isTested(lookup) && isOnlyValue(lookup))
    ? { kind: 'alwaysEmpty', node: repeated }
    : undefined;
}

/** Whether each run of a loop adds its key, and only then asks for it. */
function isAddedFirst(addition: Node, lookup: Node): boolean {
  const key = asAppend(addition)?.added;
  const sought = asSearch(lookup)?.sought;
  const statement = addition.parent;
  const loop = loopAround(addition);
  if (!key || !sought || !loop || statement?.type !== 'ExpressionStatement') return false;
  return (
    runTogether(lookup, statement) &&
    contains(statement.parent, lookup) &&
    precedes(statement, lookup) &&
    isSameReference(key, sought) &&
    soleDefinition(rootOf(key)) !== undefined &&
    dependsOn(valueOf(key), [loop.item])
  );
}

function isFilterCallback(node: Node | undefined): node is FunctionNode {
  return isFunction(node) && asMethodCall(node.parent)?.name === 'filter';
}

/** Whether `node` is the callback of a `filter`, and returns `false` or nothing. */
function keepsNothing(node: Node): boolean {
  return (
    isFilterCallback(node) &&
    // A `filter` that stands alone is a loop, whose result nobody wants.
    node.parent.parent?.type !== 'ExpressionStatement' &&
    resultsOf(node).every((result) => result.type === 'Literal' && result.value === false)
  );
}

/** Whether an `if` or a `filter` goes by nothing but the value of `node`. */
function isWholeTest(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'UnaryExpression' && parent.operator === '!') return isWholeTest(parent);
  if (parent?.type === 'IfStatement') return parent.test === node;
  const callback = functionReturning(node);
  return isFilterCallback(callback) && soleResult(callback) === node;
}
