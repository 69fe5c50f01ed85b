import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { asSearch, asSearchTest } from '../dedupes/search.ts';
import { dependsOn, refersTo, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { resultsOf, soleResult } from '../syntax/functions.ts';
import { isSameReference } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import type { BrokenCheck } from './broken-check.ts';

/** Examines a `filter` that looks for the index of each item in its own list. */
export function brokenFilter(source: Source, node: TSESTree.Node): BrokenCheck | undefined {
  const call = asMethodCall(node);
  const [callback] = call?.name === 'filter' ? call.args : [];
  if (!call || !isFunction(callback)) return undefined;
  const [item, index, all] = callback.params;
  if (!item) return undefined;
  const isOwnList = (list: TSESTree.Node) =>
    refersTo(source, list, all) || isSameReference(source, list, call.receiver);
  const test = soleResult(callback);
  const found =
    test &&
    asSearchTest(source, test, (part) =>
      asSearch(source, part, { item, others: callback.params.slice(1) }),
    )?.search;
  if (
    found &&
    !found.soughtKey &&
    /^(?:item|keys)$/.test(found.comparison.by) &&
    isOwnList(found.list)
  ) {
    return { kind: 'findsItself', node: found.node, name: found.name };
  }
  if (!index) return undefined;
  const asOwnSearch = (part: TSESTree.Node | undefined) => {
    const search = part && asMethodCall(part);
    const isOwn =
      search && /^(?:indexOf|findIndex)$/.test(search.name) && isOwnList(search.receiver);
    return isOwn && dependsOn(source, search.node, [item]) ? search : undefined;
  };

  if (resultsOf(callback).length === 0) {
    return nodesIn(source, callback).some(asOwnSearch)
      ? { kind: 'noVerdict', node: callback }
      : undefined;
  }
  const bare = asOwnSearch(test);
  const meant =
    bare && index.type === 'Identifier'
      ? `${source.getText(bare.node)} === ${index.name}`
      : undefined;
  return bare && { kind: 'wrongIndexTest', node: bare.node, name: bare.name, meant };
}
