import type { TSESTree } from '@typescript-eslint/utils';
import { chainAfter, chainStartedBy, type Chain } from '../../tooling/lodash/chains.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { contains } from '../syntax/ranges.ts';
import type { LibraryValue } from './modules.ts';
import { resolveBinding } from './resolve.ts';

export interface ChainStep extends MethodCall {
  /** The library's function that the step stands for. */
  readonly value: LibraryValue;
  readonly chain: Chain;
}

/** Recognises the last step of `_(list).map(f).uniq()` or `chain(list).uniq()`. */
export function asChainStep(source: Source, node: TSESTree.Node): ChainStep | undefined {
  const step = asMethodCall(node);
  const receiver = step && valueOf(source, step.receiver);
  // A constant that is defined by this very step would lead in a circle.
  if (!step || !receiver || receiver.range[0] > node.range[0] || contains(receiver, node)) {
    return undefined;
  }
  const before = chainGivenBy(source, receiver);
  return before && { ...step, chain: before.chain, value: { ...before.value, name: step.name } };
}

function chainGivenBy(
  source: Source,
  node: TSESTree.Node,
): Pick<ChainStep, 'value' | 'chain'> | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const called = resolveBinding(source, node.callee);
  const step = called ? undefined : asChainStep(source, node);
  const value = called ?? step?.value;
  const chain = step ? chainAfter(step.chain, step.name) : chainStartedBy(called?.name);
  return value && chain && { value, chain };
}
