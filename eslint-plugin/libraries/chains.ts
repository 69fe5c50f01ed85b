import { chainAfter, chainStartedBy, type Chain } from '../../tooling/lodash/chains.ts';
import { valueOf } from '../ast/bindings.ts';
import { asMethodCall, type MethodCall } from '../ast/calls.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import type { LibraryValue } from './modules.ts';
import { resolveBinding } from './resolve.ts';

export interface ChainStep extends MethodCall {
  /** The library's function that the step stands for. */
  readonly value: LibraryValue;
  readonly chain: Chain;
}

/** The limit also ends a chain that is defined by itself. */
const MOST_STEPS = 50;

/** Recognises the last step of `_(list).map(f).uniq()` or `chain(list).uniq()`. */
export function asChainStep(file: File, node: Node, depth = 0): ChainStep | undefined {
  const step = depth < MOST_STEPS ? asMethodCall(node) : undefined;
  const before = step && chainGivenBy(file, valueOf(file, step.receiver), depth + 1);
  return before && { ...step, chain: before.chain, value: { ...before.value, name: step.name } };
}

function chainGivenBy(
  file: File,
  node: Node,
  depth: number,
): Pick<ChainStep, 'value' | 'chain'> | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const called = resolveBinding(file, node.callee);
  const step = called ? undefined : asChainStep(file, node, depth);
  const value = called ?? step?.value;
  const chain = step ? chainAfter(step.chain, step.name) : chainStartedBy(called?.name);
  // In underscore, `_(list)` wraps the list for one step only.
  const isOver = step?.value.library === 'underscore' && chain === 'implicit';
  return value && chain && !isOver ? { value, chain } : undefined;
}
