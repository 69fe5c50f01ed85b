import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf } from '../collections/kinds.ts';
import { placeOf } from '../collections/places.ts';
import { callsOf } from '../collections/uses.ts';
import { localValue, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { runOf } from '../syntax/loops.ts';
import { isSameCode, isSameReference } from '../syntax/references.ts';
import { guardsOf } from '../syntax/guards.ts';
import type { Dedupe } from './dedupe.ts';
import { isOnePass } from './doubt.ts';
import { isInReduceDedupe } from './reduce.ts';
import { amongItems, asSearch, asSearchTest, type Search } from './search.ts';

/** Recognises `if (!kept.includes(row)) kept.push(row)` and its kin, at the push. */
export function asGuardedPush(source: Source, node: TSESTree.Node): Dedupe | undefined {
  const push = asMethodCall(node);
  const [value, surplus] = push?.name === 'push' ? push.args : [];
  if (!push || !value || surplus || value.type === 'SpreadElement') return undefined;

  const searchIn = (part: TSESTree.Node) => {
    const call = localValue(source, part, runOf(source, node));
    const search = searchFor(source, call, value);
    return search && isSameReference(source, search.list, push.receiver) ? search : undefined;
  };
  const search = guardsOf(source, node)
    .flatMap(({ test, holds }) => {
      const searchTest = asSearchTest(
        source,
        localValue(source, test, runOf(source, node)),
        searchIn,
      );
      return searchTest && searchTest.ifFound !== holds ? searchTest.search : [];
    })
    .at(0);
  if (!search || isInReduceDedupe(source, node)) return undefined;
  if ((collectionKindOf(source, push.receiver) ?? 'Array') !== 'Array') return undefined;

  const place = placeOf(source, push.receiver);
  // A list from which items are also removed is a selection or a registry.
  if (callsOf(place.reads, ['splice', 'pop', 'shift']).length > 0) return undefined;
  const isCertain = search.comparison.by !== 'item' || isOnePass(source, place, value);
  return {
    form: 'filled',
    node: search.node,
    name: search.name,
    place,
    lists: [],
    added: [value],
    lookups: [search.node],
    comparison: search.comparison,
    doubt: isCertain ? undefined : 'remembers',
  };
}

/** The search that `node` is, if it looks for `value` or for an item like it. */
function searchFor(source: Source, node: TSESTree.Node, value: TSESTree.Node): Search | undefined {
  const call = asMethodCall(node);
  const [sought] = call?.args ?? [];
  if (!call || !sought) return undefined;
  if (['includes', 'indexOf'].includes(call.name) && isSameCode(source, sought, value)) {
    const gives = call.name === 'includes' ? 'boolean' : 'index';
    return {
      node: call.node,
      name: call.name,
      list: call.receiver,
      gives,
      comparison: { by: 'item' },
    };
  }
  const [item] = variableOf(source, value)?.identifiers ?? [];
  const search = item && asSearch(source, node, { item, others: [] });
  return search && amongItems(search);
}
