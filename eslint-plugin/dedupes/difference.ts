import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { collectionKindOf } from '../analysis/collections.ts';
import { asSearchTest } from '../analysis/searches.ts';
import { hasRole, usesOf } from '../analysis/uses.ts';
import { dependsOn, valueOf } from '../ast/bindings.ts';
import { asMethodCall } from '../ast/calls.ts';
import { soleResult } from '../ast/control-flow.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import type { Dedupe } from './dedupe.ts';

/** Recognises code that keeps the items which another list lacks, such as those of a page that are new. */
export function asDifference(node: TSESTree.CallExpression): Dedupe | undefined {
  const difference = {
    form: 'difference',
    comparison: { by: 'item' },
    otherPurpose: 'visited-set',
  } as const;
  const {
    library,
    name = '',
    fp,
  } = (node.arguments.length > 1 && resolveBinding(node.callee)) || {};
  const isByIdentity = library === 'radashi' ? name === 'diff' : name === 'difference';
  if (library)
    return isByIdentity && !fp ? { ...difference, node, name, lists: node.arguments } : undefined;

  const call = asMethodCall(node);
  const [callback] = call?.name === 'filter' ? call.args : [];
  // A callback that takes the index searches its own list, which is another form.
  const test = isFunction(callback) && callback.params.length === 1 && soleResult(callback);
  const { search, when } = (test && asSearchTest({ test, holds: true })) || {};
  if (
    !isFunction(callback) ||
    search?.takes !== 'value' ||
    search.gives === 'item' ||
    when !== 'absent'
  )
    return undefined;
  const { collection, sought } = search;
  if (!dependsOn(sought, callback.params) || hasRole(usesOf(collection), 'add', 'remove'))
    return undefined;
  const kind = collectionKindOf(collection) ?? (search.name === 'has' ? 'other' : 'Array');
  if (kind !== 'Array' && kind !== 'Set') return undefined;

  const made = valueOf(collection);
  const lists = made.type === 'NewExpression' ? made.arguments : [collection];
  return {
    ...difference,
    node: search.node,
    name: search.name,
    lists,
    added: [sought],
    searches: [search],
  };
}
