/** Sets that are meant to remember what has been seen. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { callsOf } from '../collections/uses.ts';
import { destinationsOf, localValue, type Source } from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { soleResult } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { guardsOf } from '../syntax/guards.ts';
import { runOf } from '../syntax/loops.ts';
import { precedes } from '../syntax/ranges.ts';
import { isSameCode } from '../syntax/references.ts';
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
  const isGuarded = guardsOf(source, addition.node).some(
    ({ test, holds }) => test === lookup.node && !holds,
  );
  const isMismatch =
    isNormalisedFrom(source, lookup, addition) || isNormalisedFrom(source, addition, lookup);
  return isGuarded && isMismatch
    ? { kind: 'otherValue', node: lookup.node, name: 'has' }
    : undefined;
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
