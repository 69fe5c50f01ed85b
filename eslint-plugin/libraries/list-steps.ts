import type { TSESTree } from '@typescript-eslint/utils';
import { isValueStep } from '../../tooling/lodash/chains.ts';
import type { Source } from '../syntax/bindings.ts';
import { argumentsTo, asMapping, asMethodCall } from '../syntax/calls.ts';
import { asChainStep } from './chains.ts';
import { resolveBinding } from './resolve.ts';

/** What a method of arrays, or its namesake in a library, does to the items of a list. */
export type ListStep =
  /** Gives items of the list, each at most once. */
  | { readonly does: 'select'; readonly list: TSESTree.Node }
  | {
      readonly does: 'map' | 'flatMap';
      readonly list: TSESTree.Node;
      readonly callback: TSESTree.Node;
    }
  | { readonly does: 'join'; readonly parts: readonly TSESTree.Node[] };

const SELECTING = new Set([
  ...['filter', 'slice', 'sort', 'toSorted', 'reverse', 'toReversed'],
  ...['chain', 'compact', 'orderBy', 'reject', 'sortBy', 'take'],
]);

export function asListStep(source: Source, node: TSESTree.CallExpression): ListStep | undefined {
  const library = resolveBinding(source, node.callee);
  // `_(list)` starts a chain, as `_.chain(list)` does.
  if (library) return library.fp ? undefined : stepNamed(library.name ?? 'chain', node.arguments);
  const mapping = asMapping(source, node);
  if (mapping) return { does: 'map', list: mapping.list, callback: mapping.mapper };
  const [copied] = argumentsTo(source, node, 'Array.from');
  if (copied) return { does: 'select', list: copied };
  const call = asMethodCall(node);
  if (!call) return undefined;
  const endsChain = isValueStep(call.name) && asChainStep(source, node);
  return stepNamed(endsChain ? 'chain' : call.name, [call.receiver, ...call.args]);
}

function stepNamed(name: string, args: readonly TSESTree.Node[]): ListStep | undefined {
  const [list, callback] = args;
  if (!list) return undefined;
  if (SELECTING.has(name)) return { does: 'select', list };
  if (name === 'concat') return { does: 'join', parts: args };
  return callback && (name === 'map' || name === 'flatMap')
    ? { does: name, list, callback }
    : undefined;
}
