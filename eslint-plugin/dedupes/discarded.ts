import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { arrayCopyOf } from '../collections/iteration.ts';
import { asListStep } from '../libraries/list-steps.ts';
import type { Source } from '../syntax/bindings.ts';
import { calledName, callTaking, methodCallOn } from '../syntax/calls.ts';
import { ancestorsOf } from '../syntax/tree.ts';
import { withWrappers } from '../syntax/wrappers.ts';
import type { Dedupe } from './dedupe.ts';

/** Functions that run a callback to see whether it throws, or how long it takes. */
const OBSERVERS = /^(?:expect|assert\w*|\w*[tT]hrows?|rejects|raises|bench\w*|measure\w*|add)$/;

/** The statement that throws away what a dedupe gives, and so has no effect. */
export function discardingStatement(
  source: Source,
  dedupe: Dedupe,
): TSESTree.ExpressionStatement | undefined {
  const hasEffect =
    ['filled', 'membership', 'table'].includes(dedupe.form) ||
    (dedupe.form === 'helper' && !dedupe.isPlain) ||
    (dedupe.form === 'library' && dedupe.name === 'uniqueInPlace');
  if (hasEffect) return undefined;
  const { parent } = finalResult(
    source,
    dedupe.form === 'library' ? dedupe.call.node : dedupe.node,
  );
  return parent?.type === 'ExpressionStatement' && !isObserved(parent) ? parent : undefined;
}

/** The outermost expression that only copies, sorts or thins what `list` gives. */
function finalResult(source: Source, list: TSESTree.Node): TSESTree.Node {
  const node = withWrappers(list);
  const call = methodCallOn(node);
  const passesOn =
    call && (call.name === 'values' || asListStep(source, call.node)?.does === 'select');
  const next = passesOn ? call.node : arrayCopyOf(source, node);
  return next ? finalResult(source, next) : node;
}

function isObserved(statement: TSESTree.ExpressionStatement): boolean {
  const block = statement.parent;
  const isOnlyOneTried =
    block.parent?.type === 'TryStatement' && 'body' in block && [block.body].flat().length === 1;
  const fn = ancestorsOf(statement).find(isFunction);
  const call = fn?.params.length === 0 ? callTaking(fn) : undefined;
  return isOnlyOneTried || (!!call && OBSERVERS.test(calledName(call.callee) ?? ''));
}
