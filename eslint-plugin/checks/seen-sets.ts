/** Sets that are meant to remember what has been seen. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { callsOf } from '../collections/uses.ts';
import {
  dependsOn,
  destinationsOf,
  localValue,
  soleDefinition,
  valueOf,
  variableOf,
  type Source,
} from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { resultsOf, soleResult } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { guardsOf } from '../syntax/guards.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import { contains, precedes } from '../syntax/ranges.ts';
import { isSameCode, isSameReference, rootOf } from '../syntax/references.ts';
import type { BrokenCheck } from './broken-check.ts';

const NORMALISERS = /^(?:to(?:Locale)?(?:Lower|Upper)Case|trim|normalize)$/;

/** Examines a local `new Set()` that is used for nothing but `has` and `add`. */
export function brokenSeenSet(
  source: Source,
  node: TSESTree.NewExpression,
): BrokenCheck | undefined {
  if (node.arguments.length > 0 || !isGlobal(source, node.callee, 'Set')) return undefined;
  const uses = destinationsOf(source, node) ?? [];
  const lookups = callsOf(uses, ['has']);
  const additions = callsOf(uses, ['add']);
  if (uses.includes(node) || lookups.length + additions.length < uses.length) return undefined;

  const [lookup, otherLookup] = lookups;
  const [addition, otherAddition] = additions;
  if (!lookup) {
    const tested = additions.find((call) => isWholeTest(source, call.node));
    return tested && { kind: 'alwaysTruthy', node: tested.node, name: 'add' };
  }
  // A file-wide Set with no entries is a list of exceptions that happens to be empty today.
  if (!addition)
    return runOf(source, node) === source.ast
      ? undefined
      : { kind: 'alwaysEmpty', node: lookup.node };
  if (otherLookup || otherAddition) return undefined;

  const run = runOf(source, node);
  const runsOnce = [lookup, addition].every((call) => runOf(source, call.node) === run);
  if (runsOnce && precedes(lookup.node, addition.node))
    return { kind: 'alwaysEmpty', node: lookup.node };
  if (isAddedFirst(source, addition, lookup)) return { kind: 'addedFirst', node: lookup.node };
  const callback = runOf(source, addition.node);
  if (keepsNothing(callback)) return { kind: 'noVerdict', node: callback };
  const guard = guardsOf(source, addition.node).find(({ test }) => test === lookup.node);
  if (guard?.holds) return { kind: 'alwaysEmpty', node: lookup.node };
  const isMismatch =
    isNormalisedFrom(source, lookup, addition) || isNormalisedFrom(source, addition, lookup);
  return guard && isMismatch ? { kind: 'otherValue', node: lookup.node, name: 'has' } : undefined;
}

/** Whether each run of a loop adds its key, and only then asks for it. */
function isAddedFirst(source: Source, addition: MethodCall, lookup: MethodCall): boolean {
  const [key] = addition.args;
  const [sought] = lookup.args;
  const statement = addition.node.parent;
  const loop = loopAround(source, addition.node);
  if (!key || !sought || !loop || statement.type !== 'ExpressionStatement') return false;
  return (
    runOf(source, lookup.node) === runOf(source, statement) &&
    contains(statement.parent, lookup.node) &&
    precedes(statement, lookup.node) &&
    isSameReference(source, key, sought) &&
    soleDefinition(variableOf(source, rootOf(key))) !== undefined &&
    dependsOn(source, valueOf(source, key), [loop.item])
  );
}

/** Whether `node` is the callback of a `filter`, and returns `false` or nothing. */
function keepsNothing(node: TSESTree.Node): boolean {
  return (
    isFunction(node) &&
    asMethodCall(node.parent)?.name === 'filter' &&
    // A `filter` that stands alone is a loop, whose result nobody wants.
    node.parent.parent?.type !== 'ExpressionStatement' &&
    resultsOf(node).every((result) => result.type === 'Literal' && result.value === false)
  );
}

/** Whether one call is given `name.toLowerCase()` or the like, and the other the bare `name`. */
function isNormalisedFrom(source: Source, normalised: MethodCall, bare: MethodCall): boolean {
  const [key, otherKey] = [normalised, bare].map(({ node, args }) =>
    localValue(source, args[0] ?? node, runOf(source, node)),
  );
  const call = key && asMethodCall(key);
  return (
    !!call &&
    !!otherKey &&
    NORMALISERS.test(call.name) &&
    isSameCode(source, call.receiver, otherKey)
  );
}

/** Whether an `if` or a `filter` goes by nothing but the value of `node`. */
function isWholeTest(source: Source, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === 'UnaryExpression' && parent.operator === '!')
    return isWholeTest(source, parent);
  if (parent?.type === 'IfStatement') return parent.test === node;
  const run = runOf(source, node);
  return isFunction(run) && soleResult(run) === node && asMethodCall(run.parent)?.name === 'filter';
}
