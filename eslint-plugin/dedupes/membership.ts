import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf } from '../collections/kinds.ts';
import { asLookup, type Lookup } from '../collections/lookups.ts';
import { placeOf } from '../collections/places.ts';
import { callsOf } from '../collections/uses.ts';
import { joinedLists } from '../libraries/list-steps.ts';
import { dependsOn, valueOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { loopAround } from '../syntax/loops.ts';
import { isSameCode, isSameReference } from '../syntax/references.ts';
import { ancestorsOf, nodesIn } from '../syntax/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { isInReduceDedupe } from './reduce.ts';
import { asSearchTest, type Search } from './search.ts';

/**
 * Recognises a lookup that keeps an item from entering a list twice, where nothing is changed in
 * place: `more.filter((day) => !days.includes(day))` and `days.includes(day) ? days : [...days, day]`.
 */
export function asMembershipDedupe(source: Source, node: TSESTree.Node): Dedupe | undefined {
  const lookup = asLookup(source, node);
  if (
    !lookup?.kinds ||
    lookup.sought.type.endsWith('Literal') ||
    /^(?:get|delete)$/.test(lookup.name)
  )
    return undefined;
  if (!keepsAbsentItems(source, lookup) && !guardsAppending(source, lookup)) return undefined;

  const { name, collection, sought } = lookup;
  const place = placeOf(source, collection);
  const isChanged = callsOf(place.reads, ['add', 'push', 'delete', 'splice']).length > 0;
  const kind = isChanged
    ? 'other'
    : (collectionKindOf(source, collection) ?? (name === 'has' ? 'other' : 'Array'));
  if (kind !== 'Array' && kind !== 'Set') return undefined;
  const made = valueOf(source, collection);
  const lists = made.type === 'NewExpression' ? made.arguments : [collection];
  const comparison = { by: 'item' } as const;
  return {
    form: 'membership',
    node,
    name,
    lists,
    sought,
    comparison,
    lookups: [node],
    doubt: 'remembers',
  };
}

function keepsAbsentItems(source: Source, { node, name, collection, sought }: Lookup): boolean {
  const loop = loopAround(source, node);
  const call = loop && asMethodCall(loop.node);
  if (call?.name !== 'filter' || !loop || !dependsOn(source, sought, [loop.item])) return false;
  const callback = plainFunctionOf(source, call.args[0]);
  const test = callback && soleResult(callback);
  // A callback that takes the index searches its own list, which is recognised as a whole.
  if (!test || callback.params.length > 1) return false;
  const gives = name.endsWith('ndexOf') ? 'index' : 'boolean';
  const search: Search = { node, name, list: collection, gives, comparison: { by: 'item' } };
  return (
    asSearchTest(source, test, (part) => (part === node ? search : undefined))?.ifFound === false
  );
}

function guardsAppending(source: Source, { node, collection, sought }: Lookup): boolean {
  const choice = ancestorsOf(node).find(
    ({ type }) => !/^(?:Unary|Binary|Logical|Chain)Expression$/.test(type),
  );
  if (choice?.type !== 'ConditionalExpression' && choice?.type !== 'IfStatement') return false;
  const appends = (part: TSESTree.Node) => {
    const added =
      part.type === 'ArrayExpression' ? part.elements : (asMethodCall(part)?.args ?? []);
    const [list] = joinedLists(part);
    return (
      !!list &&
      list !== part &&
      added.some((item) => item && isSameCode(source, item, sought)) &&
      joinedLists(part).some((other) => isSameReference(source, other, collection))
    );
  };
  return nodesIn(source, choice).some(appends) && !isInReduceDedupe(source, node);
}
