/** Collections that are filled by hand. One from which entries are also removed is a registry, and no dedupe. */
import { asAppend, asGuardedAppend, isCopying, type Append } from '../analysis/appends.ts';
import { asBuilt } from '../analysis/built.ts';
import { collectionKindOf, creationsOf } from '../analysis/collections.ts';
import type { Key } from '../analysis/comparisons.ts';
import { asSearch, asSearchTest } from '../analysis/searches.ts';
import { callsOf, hasRole, usesOf } from '../analysis/uses.ts';
import { accessPath, dependsOn, localValue, refersTo, variableOf } from '../ast/bindings.ts';
import {
  arrayCopyOf,
  asMethodCall,
  callTaking,
  methodCallOn,
  reduceCalling,
} from '../ast/calls.ts';
import { enclosingFunction, guardsOf, runTogether } from '../ast/control-flow.ts';
import { rootOf } from '../ast/expressions.ts';
import { loopAround, loopYielding, type ListLoop } from '../ast/loops.ts';
import { slotOf } from '../ast/slots.ts';
import { contains, type Node } from '../ast/tree.ts';
import type { Dedupe, FilledDedupe } from './dedupe.ts';
import { isComposite } from './map.ts';
import { asReduceDedupe } from './search.ts';

export function asFilledDedupe(node: Node): Dedupe | undefined {
  const append = asAppend(node);
  if (!append) return undefined;
  return append.how === 'add' || append.how === 'set' ? asSetOrMap(append) : asList(node);
}

/** Recognises `if (!kept.includes(row)) kept.push(row)` and its kin. */
function asList(node: Node): Dedupe | undefined {
  const append = asGuardedAppend(node);
  if (append?.when !== 'absent' || !append.comparison || append.search.takes === 'property')
    return undefined;
  const { collection, added, search, comparison } = append;
  const reduce = reduceCalling(enclosingFunction(node));
  if (reduce && asReduceDedupe(reduce.node)) return undefined;
  if (hasRole(usesOf(collection), 'remove')) return undefined;
  if ((collectionKindOf(collection) ?? 'Array') !== 'Array') return undefined;

  // A selection or a visited list is written in the same way, but has no key.
  const isSure =
    (comparison.by !== 'item' && !isCopying(append)) || addsEachItemOnce(collection, added);
  return {
    form: 'filled',
    node: search.node,
    name: search.name,
    collection,
    lists: [],
    added: [added],
    searches: [search],
    comparison,
    otherPurpose: isSure ? undefined : 'visited-set',
  };
}

/** Recognises a Set or a Map at the first call that adds to it. */
function asSetOrMap({ node, how, collection }: Append): Dedupe | undefined {
  if (asMethodCall(collection)?.name === how) return undefined;
  const uses = usesOf(collection);
  const appends = callsOf(
    uses.filter((use) => use.node === use.origin),
    how,
  ).flatMap((call) => asAppend(call.node) ?? []);
  if (appends[0]?.node !== node || hasRole(uses, 'remove')) return undefined;

  const name = how === 'add' ? 'Set' : 'Map';
  const creations = creationsOf(collection);
  const kind = collectionKindOf(collection);
  // A slot may hold a Set while it is filled, and an array of its items afterwards.
  if (kind ? kind !== name : !creations.some((one) => asBuilt(one)?.collection === name))
    return undefined;

  const searches = callsOf(uses, 'has', 'get').flatMap((call) => asSearch(call.node) ?? []);
  const isPrivate = creations.length > 0 && !hasRole(uses, 'escape', 'member');
  const filled: FilledDedupe = {
    form: 'filled',
    node,
    name,
    collection,
    lists: [],
    added: appends.map(({ added }) => added),
    searches,
    comparison: { by: 'item' },
    otherPurpose: searches.length > 0 ? 'visited-set' : isPrivate ? 'plain-list' : 'escapes',
  };
  return name === 'Set' ? asSet(filled) : asMap(filled, appends);
}

function asSet(filled: FilledDedupe): Dedupe {
  const { collection, added, otherPurpose } = filled;
  const key = keyAmongItems(filled);
  if (key) return { ...filled, comparison: { by: 'key-with-item', key } };
  const lists = creationsOf(collection).flatMap((set) =>
    set.type === 'NewExpression' ? set.arguments.slice(0, 1) : [],
  );
  // Adding some items to an existing selection is no merge of two lists.
  const isSelection =
    lists.length > 0 &&
    added.some((value) => guardsOf(value).some((guard) => !asSearchTest(guard)));
  const isSure =
    isSeenFilter(filled) ||
    (otherPurpose !== 'escapes' &&
      !isSelection &&
      isCopiedToArray(collection) &&
      added.every((value) => addsEachItemOnce(collection, value)));
  return { ...filled, lists, otherPurpose: isSure ? undefined : otherPurpose };
}

function asMap(filled: FilledDedupe, appends: readonly Append[]): Dedupe | undefined {
  const { collection, added, otherPurpose } = filled;
  const uses = usesOf(collection);
  const listsValues = callsOf(uses, 'values').length > 0;
  // A Map whose keys are listed may be a list of pairs, such as patterns with their handlers.
  const listsKeys = uses.some(
    ({ role, node }) => role === 'iterate' && methodCallOn(node)?.name !== 'values',
  );
  // One that is only ever asked, a key at a time, is a cache, which a miss does not harm.
  const isCache = !hasRole(uses, 'iterate', 'size') && !added.some(loopAround);
  const isTable =
    isCache || otherPurpose === 'escapes' || (otherPurpose === 'plain-list' && listsKeys);
  if (isTable && !added.every(isComposite)) return undefined;

  const keys = added.map(keyInLoop);
  const isSure =
    isSeenFilter(filled) ||
    (listsValues && appends.every(({ stored }) => addsEachItemOnce(collection, stored)));
  return {
    ...filled,
    comparison: { by: 'keys', keys },
    otherPurpose: isSure ? undefined : otherPurpose,
  };
}

/** An expression as the key of the item of the loop around it. */
export function keyInLoop(node: Node): Key {
  return { kind: 'computed', node, item: loopAround(node)?.item };
}

export function isCopiedToArray(set: Node): boolean {
  const uses = usesOf(set);
  return [...uses, ...callsOf(uses, 'values', 'keys')].some(({ node }) => arrayCopyOf(node));
}

/** Whether `value` is each item of one list in turn, and the collection is made for that one pass. */
function addsEachItemOnce(collection: Node, value: Node): boolean {
  const loop = loopYielding(value);
  return !!loop && servesOnePass(collection, loop);
}

/** A graph walk fails this: it has a second loop, a recursion, or a list that grows. */
function servesOnePass(collection: Node, loop: Omit<ListLoop, 'item'>): boolean {
  const creations = creationsOf(collection).filter((node) => !asAppend(node));
  const grows = callsOf(usesOf(loop.list), 'push', 'unshift').some(({ node }) =>
    contains(loop.node, node),
  );
  const isMadeForLoop =
    creations.length > 0 && creations.every((node) => runTogether(node, loop.node));
  return slotOf(collection)?.isLocal === true && isMadeForLoop && !grows;
}

/** Whether a collection is there to tell one loop which of its items to keep. */
function isSeenFilter({ collection, added, otherPurpose }: FilledDedupe): boolean {
  const isKeyOfOnePass = (value: Node) => {
    const loop = loopAround(value);
    const isOfItem = loop && dependsOn(localValue(value), [loop.item]);
    return isOfItem && servesOnePass(collection, loop) && isInKeepingLoop(value);
  };
  return otherPurpose === 'visited-set' && added.every(isKeyOfOnePass);
}

/** Whether the loop around `node` is a `filter`, or appends its item to one list. */
export function isInKeepingLoop(node: Node): boolean {
  const loop = loopAround(node);
  if (!loop) return false;
  if (asMethodCall(loop.node)?.name === 'filter') return true;
  const uses = loop.item.type === 'Identifier' ? usesOf(loop.item) : [];
  return uses.some(({ node: item }) => {
    const call = callTaking(item);
    const append = call && asAppend(call);
    return append?.how === 'push' && !isChosenWithin(append.collection, loop.node);
  });
}

/** Whether each turn of a loop picks its own list, as a loop that sorts items into groups does. */
function isChosenWithin(list: Node, loop: Node): boolean {
  const root = rootOf(list);
  const declaration = variableOf(root)?.defs[0]?.node;
  return declaration?.type === 'VariableDeclarator'
    ? contains(loop, declaration)
    : root.type === 'CallExpression';
}

/** The `row.id` in `if (!seen.has(row.id)) seen.add(row)`, or in the same the other way round. */
function keyAmongItems({ node, collection, added, searches = [] }: FilledDedupe): Node | undefined {
  const append = added.length === 1 && searches.length === 1 && asGuardedAppend(node);
  const loop = loopAround(node);
  if (!append || !loop || !slotOf(collection)?.isLocal || !isInKeepingLoop(node)) return undefined;
  const values = [append.added, append.search.sought];
  const hasItem = values.some((value) => refersTo(value, loop.item));
  return hasItem ? values.find((value) => accessPath(value, loop.item)?.length) : undefined;
}
