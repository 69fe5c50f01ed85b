import type { TSESTree } from '@typescript-eslint/utils';
import {
  chainAfter,
  chainStartedBy,
  isValueStep,
  type Chain,
} from '../../tooling/lodash/chains.ts';
import { isGlobal, valueOf } from '../ast/bindings.ts';
import { argumentsTo, asMapping, asMethodCall, type MethodCall } from '../ast/calls.ts';
import { nameOf } from '../ast/expressions.ts';
import type { Node } from '../ast/tree.ts';
import { resolveBinding, type LibraryValue } from './resolve.ts';

/** What a method of arrays, or its namesake in a library, does to the items of a list. */
type ListStep =
  /** Gives items of the list, each at most once. */
  | {
      readonly does: 'select';
      readonly list: Node;
      readonly sortsBy?: readonly Node[];
    }
  | { readonly does: 'flatten'; readonly list: Node }
  | {
      readonly does: 'map' | 'flatMap';
      readonly list: Node;
      readonly callback: Node;
    }
  | { readonly does: 'join'; readonly parts: readonly Node[] };

const SELECTING = new Set([
  'chain',
  'compact',
  'filter',
  'reject',
  'reverse',
  'slice',
  'take',
  'toReversed',
]);
const SORTING = new Set(['orderBy', 'sort', 'sortBy', 'toSorted']);

export function asListStep(node: TSESTree.CallExpression): ListStep | undefined {
  const library = resolveBinding(node.callee);
  // `_(list)` starts a chain, as `_.chain(list)` does.
  if (library)
    return library.fp || library.isLazy
      ? undefined
      : stepNamed(library.name ?? 'chain', node.arguments);
  const mapping = asMapping(node);
  if (mapping) return { does: 'map', list: mapping.list, callback: mapping.mapper };
  const [copied] = argumentsTo(node, 'Array.from');
  if (copied) return { does: 'select', list: copied };
  const call = asMethodCall(node);
  if (!call) return undefined;
  const endsChain = isValueStep(call.name) && asChainStep(node);
  return stepNamed(endsChain ? 'chain' : call.name, [call.receiver, ...call.args]);
}

function stepNamed(name: string, args: readonly Node[]): ListStep | undefined {
  const [list, callback] = args;
  if (!list) return undefined;
  if (SELECTING.has(name)) return { does: 'select', list };
  if (SORTING.has(name)) return { does: 'select', list, sortsBy: args.slice(1) };
  if (name === 'flat' || name === 'flatten' || (name === 'flatMap' && !callback))
    return { does: 'flatten', list };
  if (name === 'concat') return { does: 'join', parts: args };
  return callback && (name === 'map' || name === 'flatMap')
    ? { does: name, list, callback }
    : undefined;
}

/** Whether a call gives a list of new arrays, such as pairs or matches. */
export function makesTuples({ callee }: TSESTree.CallExpression): boolean {
  const library = resolveBinding(callee);
  if (library) return /^(?:zip|toPairs|pairs|entries|chunk)$/.test(library.name ?? '');
  return nameOf(callee) === 'matchAll' || isGlobal(callee, 'Object.entries');
}

interface ChainStep extends MethodCall {
  /** The library's function that the step stands for. */
  readonly value: LibraryValue;
  readonly chain: Chain;
}

/** The limit also ends a chain that is defined by itself. */
const MOST_STEPS = 50;

/** Recognises the last step of `_(list).map(f).uniq()` or `chain(list).uniq()`. */
export function asChainStep(node: Node, depth = 0): ChainStep | undefined {
  const step = depth < MOST_STEPS ? asMethodCall(node) : undefined;
  const before = step && chainGivenBy(valueOf(step.receiver), depth + 1);
  return before && { ...step, chain: before.chain, value: { ...before.value, name: step.name } };
}

function chainGivenBy(node: Node, depth: number): Pick<ChainStep, 'value' | 'chain'> | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const called = resolveBinding(node.callee);
  const step = called ? undefined : asChainStep(node, depth);
  const value = called ?? step?.value;
  const chain = step ? chainAfter(step.chain, step.name) : chainStartedBy(called?.name);
  // In underscore, `_(list)` wraps the list for one step only.
  const isOver = step?.value.library === 'underscore' && chain === 'implicit';
  return value && chain && !isOver ? { value, chain } : undefined;
}
