import type { TSESTree } from '@typescript-eslint/utils';
import { arrayCopyOf } from '../collections/iteration.ts';
import { collectionKindOf, kindCreatedBy, valuesIn } from '../collections/kinds.ts';
import { placeOf, type Place } from '../collections/places.ts';
import { callsOf, pushesAmong, roleOf } from '../collections/uses.ts';
import { accessPath } from '../syntax/access-path.ts';
import {
  dependsOn,
  localValue,
  readsOf,
  refersTo,
  valueOf,
  variableOf,
  type Source,
} from '../syntax/bindings.ts';
import { asMethodCall, callTaking, memberRead, type MethodCall } from '../syntax/calls.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import { contains } from '../syntax/ranges.ts';
import { rootOf } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import type { Dedupe, FilledDedupe } from './dedupe.ts';
import { doubtAbout, isOnePass, servesOnePass } from './doubt.ts';

/**
 * Recognises a Set or a Map that is filled by hand, at the first call that adds to it. One from
 * which entries are deleted is a registry, where identity is the point.
 */
export function asFilledDedupe(source: Source, node: TSESTree.Node): Dedupe | undefined {
  const call = asMethodCall(node);
  const [first] = call?.args ?? [];
  if (!call || !first || first.type === 'Literal') return undefined;
  const isSet = call.name === 'add' && call.args.length === 1;
  const isMap = call.name === 'set' && call.args.length === 2;
  if (!isSet && !isMap) return undefined;

  const place = placeOf(source, call.receiver);
  const additions = callsOf(place.reads, [call.name]).filter(
    ({ args }) => args[0]?.type !== 'Literal',
  );
  if (additions[0]?.node !== node || callsOf(place.reads, ['delete']).length > 0) return undefined;
  if (isDeletedLater(source, first)) return undefined;
  const name = isSet ? 'Set' : 'Map';
  // A place may hold a Set while it is filled, and an array of its items afterwards.
  const kind =
    collectionKindOf(source, call.receiver) ??
    valuesIn(place)
      .map((value) => kindCreatedBy(source, value))
      .find((created) => created === name);
  if (kind !== name) return undefined;

  const filled: FilledDedupe = {
    form: 'filled',
    node,
    name,
    place,
    lists: [],
    added: additions.flatMap(({ args }) => args.slice(0, 1)),
    lookups: callsOf(place.reads, ['has', 'get']).map((lookup) => lookup.node),
    comparison: { by: 'item' },
    doubt: doubtAbout(source, place),
  };
  return isSet ? asSet(source, filled) : asMap(source, filled, additions);
}

/** Whether a variable is given to some `delete`, which may reach the collection under another name. */
function isDeletedLater(source: Source, value: TSESTree.Node): boolean {
  const variable = variableOf(source, value);
  const calls = (variable ? readsOf(variable) : []).flatMap((read) => callTaking(read) ?? []);
  return calls.some(
    (call) => asMethodCall(call)?.name === 'delete' && runOf(source, call) !== runOf(source, value),
  );
}

function asSet(source: Source, filled: FilledDedupe): Dedupe {
  const { place, added, doubt } = filled;
  const lists = valuesIn(place).flatMap((value) =>
    value.type === 'NewExpression' ? value.arguments.slice(0, 1) : [],
  );
  const key = keyAmongItems(source, filled);
  if (key) return { ...filled, comparison: { by: 'key-with-item', key } };
  const isCertain =
    isSeenFilter(source, filled) ||
    (doubt !== 'leaves' &&
      isCopied(source, place) &&
      added.every((value) => isOnePass(source, place, value)));
  return { ...filled, lists, doubt: isCertain ? undefined : doubt };
}

/** A Map whose keys are listed may be a list of pairs, such as patterns with their handlers. */
function asMap(
  source: Source,
  filled: FilledDedupe,
  additions: readonly MethodCall[],
): Dedupe | undefined {
  const { place, added, doubt } = filled;
  const listsKeys = place.reads.some(
    (read) =>
      roleOf(source, read) === 'lists' && !['values', 'size'].includes(memberRead(read) ?? ''),
  );
  const isComposite = (key: TSESTree.Node) =>
    /^(?:Array|Object)Expression$/.test(valueOf(source, key).type);
  // A Map that is only ever asked, one key at a time, is a cache, which a miss does not harm.
  const isCache =
    place.reads.every((read) => !['lists', 'leaves'].includes(roleOf(source, read))) &&
    !added.some((key) => loopAround(source, key));
  const isTable = isCache || doubt === 'leaves' || (doubt === 'collects' && listsKeys);
  if (isTable && !added.every(isComposite)) return undefined;
  const keys = added.map(
    (node) => ({ kind: 'computed', node, item: loopAround(source, node)?.item }) as const,
  );
  const isCertain =
    isSeenFilter(source, filled) ||
    (callsOf(place.reads, ['values']).length > 0 &&
      additions.every(({ args: [, value] }) => value && isOnePass(source, place, value)));
  return { ...filled, comparison: { by: 'keys', keys }, doubt: isCertain ? undefined : doubt };
}

/** Whether a collection is there to tell one loop which of its items to keep. */
function isSeenFilter(source: Source, { place, added, doubt }: FilledDedupe): boolean {
  const isOfOnePass = (value: TSESTree.Node) => {
    const loop = loopAround(source, value);
    const isOfItem = loop && dependsOn(source, localValue(source, value, loop.node), [loop.item]);
    return isOfItem && servesOnePass(source, place, loop) && isKept(source, value);
  };
  return doubt === 'remembers' && added.every(isOfOnePass);
}

/** Whether a Set is turned into an array. */
export function isCopied(source: Source, { reads }: Place): boolean {
  const iterators = callsOf(reads, ['values', 'keys']).map(({ node }) => node);
  return [...reads, ...iterators].some((read) => arrayCopyOf(source, read));
}

/** Whether the loop around `node` is a `filter`, or pushes its item onto one list. */
export function isKept(source: Source, node: TSESTree.Node): boolean {
  const loop = loopAround(source, node);
  if (!loop) return false;
  const keeps = ({ receiver, args }: MethodCall) =>
    refersTo(source, args[0], loop.item) && !isChosenWithin(source, receiver, loop.node);
  return (
    asMethodCall(loop.node)?.name === 'filter' ||
    pushesAmong(nodesIn(source, loop.node)).some(keeps)
  );
}

/** Whether each turn of a loop picks its own list, as a loop that sorts items into groups does. */
function isChosenWithin(source: Source, list: TSESTree.Node, loop: TSESTree.Node): boolean {
  const root = rootOf(list);
  const declaration = variableOf(source, root)?.defs[0]?.node;
  return declaration?.type === 'VariableDeclarator'
    ? contains(loop, declaration)
    : root.type === 'CallExpression';
}

/** The `row.id` in `if (!seen.has(row.id)) seen.add(row)`, or in the same the other way round. */
function keyAmongItems(source: Source, filled: FilledDedupe): TSESTree.Node | undefined {
  const { place, added, lookups = [] } = filled;
  const [value, otherValue] = added;
  const [sought, otherSought] = lookups.flatMap((lookup) => asMethodCall(lookup)?.args ?? []);
  if (!value || !sought || otherValue || otherSought || !place.isLocal) return undefined;
  const loop = loopAround(source, value);
  if (!loop || !contains(loop.node, sought) || !isKept(source, value)) return undefined;
  const [key, item] = refersTo(source, value, loop.item) ? [sought, value] : [value, sought];
  const isField = (accessPath(source, key, loop.item)?.length ?? 0) > 0;
  return isField && refersTo(source, item, loop.item) ? key : undefined;
}
