import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { collectionKindOf } from '../analysis/collections.ts';
import { asSearchTest } from '../analysis/searches.ts';
import { hasRole, usesOf } from '../analysis/uses.ts';
import { dependsOn, valueOf } from '../ast/bindings.ts';
import { asMethodCall } from '../ast/calls.ts';
import { soleResult } from '../ast/control-flow.ts';
import type { Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import type { Dedupe } from './dedupe.ts';

/** Recognises code that keeps the items which another list lacks, such as those of a page that are new. */
export function asDifference(node: TSESTree.CallExpression): Dedupe | undefined {
  const { library, name = '', fp } = resolveBinding(node.callee) ?? {};
  if (!library) return asFilterOfAbsent(node);
  const isDifference = !fp && name === (library === 'radashi' ? 'diff' : 'difference');
  return isDifference && node.arguments[1] ? difference(node, name, node.arguments) : undefined;
}

function difference(node: Node, name: string, lists: readonly Node[]): Dedupe {
  const otherPurpose = 'visited-set';
  return { form: 'difference', node, name, lists, comparison: { by: 'item' }, otherPurpose };
}

function asFilterOfAbsent(node: Node): Dedupe | undefined {
  const call = asMethodCall(node);
  const [callback] = call?.name === 'filter' ? call.args : [];
  // A callback that takes the index searches its own list, which is another form.
  if (!isFunction(callback) || callback.params.length !== 1) return undefined;
  const test = soleResult(callback);
  const { search, when } = (test && asSearchTest({ test, holds: true })) ?? {};
  if (when !== 'absent' || search?.takes !== 'value' || search.gives === 'item') return undefined;

  const { name, collection, sought } = search;
  if (!dependsOn(sought, callback.params)) return undefined;
  if (hasRole(usesOf(collection), 'add', 'remove')) return undefined;
  const kind = collectionKindOf(collection) ?? (name === 'has' ? 'other' : 'Array');
  if (kind !== 'Array' && kind !== 'Set') return undefined;
  const made = valueOf(collection);
  const lists = made.type === 'NewExpression' ? made.arguments : [collection];
  return { ...difference(search.node, name, lists), added: [sought], searches: [search] };
}
