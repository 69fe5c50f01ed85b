import type { TSESTree } from '@typescript-eslint/utils';
import { isValueStep } from '../../tooling/lodash/chains.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import { argumentsTo, asMapping, asMethodCall, calledName } from '../syntax/calls.ts';
import { isGlobal } from '../syntax/globals.ts';
import { branchesOf } from '../syntax/wrappers.ts';
import { asChainStep } from './chains.ts';
import { resolveBinding } from './resolve.ts';

/** What a method of arrays, or its namesake in a library, does to the items of a list. */
export type ListStep =
  /** Gives items of the list, each at most once. */
  | {
      readonly does: 'select';
      readonly list: TSESTree.Node;
      readonly sortsBy?: readonly TSESTree.Node[];
    }
  | { readonly does: 'flatten'; readonly list: TSESTree.Node }
  | {
      readonly does: 'map' | 'flatMap';
      readonly list: TSESTree.Node;
      readonly callback: TSESTree.Node;
    }
  | { readonly does: 'join'; readonly parts: readonly TSESTree.Node[] };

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
  if (SORTING.has(name)) return { does: 'select', list, sortsBy: args.slice(1) };
  if (name === 'flat' || name === 'flatten' || (name === 'flatMap' && !callback))
    return { does: 'flatten', list };
  if (name === 'concat') return { does: 'join', parts: args };
  return callback && (name === 'map' || name === 'flatMap')
    ? { does: name, list, callback }
    : undefined;
}

/** The `a` and `b` in `[...a, ...b]`, `a.concat(b)` or `a.filter(Boolean)`. */
export function joinedLists(list: TSESTree.Node): TSESTree.Node[] {
  const [node = list] = branchesOf(list);
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((part) =>
      part?.type === 'SpreadElement' ? joinedLists(part.argument) : node,
    );
  }
  const call = asMethodCall(node);
  if (call?.name === 'concat') return [call.receiver, ...call.args].flatMap(joinedLists);
  return call?.name === 'filter' ? joinedLists(call.receiver) : [node];
}

/** The `callback` in `Promise.all(list.map(callback))`. */
export function awaitedMapper(source: Source, node: TSESTree.Node): TSESTree.Node | undefined {
  const [promises] = argumentsTo(source, node, 'Promise.all');
  return promises && asMapping(source, valueOf(source, promises))?.mapper;
}

/** Whether a call gives a list of new arrays, such as pairs or matches. */
export function makesTuples(source: Source, { callee }: TSESTree.CallExpression): boolean {
  const library = resolveBinding(source, callee);
  if (library) return /^(?:zip|toPairs|pairs|entries|chunk)$/.test(library.name ?? '');
  return calledName(callee) === 'matchAll' || isGlobal(source, callee, 'Object.entries');
}
