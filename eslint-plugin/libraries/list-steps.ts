import type { TSESTree } from '@typescript-eslint/utils';
import { isValueStep } from '../../tooling/lodash/chains.ts';
import { isGlobal } from '../ast/bindings.ts';
import { argumentsTo, asMapping, asMethodCall } from '../ast/calls.ts';
import { nameOf } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import { asChainStep } from './chains.ts';
import { resolveBinding } from './resolve.ts';

/** What a method of arrays, or its namesake in a library, does to the items of a list. */
export type ListStep =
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

export function asListStep(file: File, node: TSESTree.CallExpression): ListStep | undefined {
  const library = resolveBinding(file, node.callee);
  // `_(list)` starts a chain, as `_.chain(list)` does.
  if (library)
    return library.fp || library.isLazy
      ? undefined
      : stepNamed(library.name ?? 'chain', node.arguments);
  const mapping = asMapping(file, node);
  if (mapping) return { does: 'map', list: mapping.list, callback: mapping.mapper };
  const [copied] = argumentsTo(file, node, 'Array.from');
  if (copied) return { does: 'select', list: copied };
  const call = asMethodCall(node);
  if (!call) return undefined;
  const endsChain = isValueStep(call.name) && asChainStep(file, node);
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
export function makesTuples(file: File, { callee }: TSESTree.CallExpression): boolean {
  const library = resolveBinding(file, callee);
  if (library) return /^(?:zip|toPairs|pairs|entries|chunk)$/.test(library.name ?? '');
  return nameOf(callee) === 'matchAll' || isGlobal(file, callee, 'Object.entries');
}
