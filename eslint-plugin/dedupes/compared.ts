/** What a dedupe compares, and whether identity is the wrong way to compare that. */
import { creationsOf } from '../analysis/collections.ts';
import type { Key } from '../analysis/comparisons.ts';
import { kindByUse } from '../analysis/evidence.ts';
import { freshlySought } from '../analysis/fresh-lookup.ts';
import { objectsAmong, type Exemptions, type Objects } from '../analysis/objects.ts';
import { escapes, type Provenance } from '../analysis/provenance.ts';
import { startOf } from '../analysis/steps.ts';
import { usesOf } from '../analysis/uses.ts';
import { valuesIn, valuesOfKey, type Values } from '../analysis/values.ts';
import { typeArgumentsOf } from '../ast/annotations.ts';
import { valueOf } from '../ast/bindings.ts';
import { reduceCalling } from '../ast/calls.ts';
import { runTogether } from '../ast/control-flow.ts';
import { plainElements } from '../ast/expressions.ts';
import { loopAround } from '../ast/loops.ts';
import { slotOf } from '../ast/slots.ts';
import { memoised, programOf, type Node } from '../ast/tree.ts';
import { refersToLiveObject } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe } from './dedupe.ts';
import { isCopiedToArray } from './filled.ts';

/** The items, or for a collection that is filled by hand, whatever is put in. */
export const itemsOf = memoised((dedupe: Dedupe): Values => {
  const results = [dedupe.form === 'filled' ? dedupe.collection : dedupe.node];
  const items = { ...valuesIn(scopeOf(dedupe), dedupe.lists, dedupe.added), results };
  const stated = statedType(dedupe);
  if (!stated) return items;
  const types = typesOf(dedupe.node);
  const isUntyped = types && items.types.every((type) => types.isAny(type));
  return { ...items, annotation: stated, types: isUntyped ? [types.at(stated)] : items.types };
});

/** The items that a dedupe's keys are read from. */
export function keyedItemsOf(dedupe: Dedupe): Values {
  if (dedupe.form !== 'filled') return itemsOf(dedupe);
  const loop = loopAround(dedupe.added[0] ?? dedupe.node);
  return valuesIn(scopeOf(dedupe), loop ? [loop.list] : []);
}

/** What one of its keys, or a part of one, gives. */
export function keyValuesOf(dedupe: Dedupe, key: Key): Values {
  const isOfLoop =
    dedupe.form !== 'filled' || key.kind === 'given' || key.item === loopAround(dedupe.node)?.item;
  const scope = scopeOf(dedupe);
  return valuesOfKey(scope, key, isOfLoop ? keyedItemsOf(dedupe) : valuesIn(scope, []));
}

/** The code that runs once for all the items. */
function scopeOf(dedupe: Dedupe): Node {
  if (dedupe.form === 'filled') {
    const slot = slotOf(dedupe.collection);
    const declared = slot?.isLocal ? slot.writes[0]?.target : undefined;
    return (
      (declared && (reduceCalling(declared.parent)?.node ?? declared)) ?? programOf(dedupe.node)
    );
  }
  const isInLoop = dedupe.form === 'table' || dedupe.added !== undefined;
  return (isInLoop ? loopAround(dedupe.node)?.node : undefined) ?? dedupe.node;
}

/** The `User` in `new Set<User>()`. That of a `reduce` or a Map names something else. */
function statedType(dedupe: Dedupe): Node | undefined {
  const isFilledSet = dedupe.form === 'filled' && dedupe.name === 'Set';
  const isCall = dedupe.form === 'set' || dedupe.form === 'library';
  const [call] = isFilledSet ? creationsOf(dedupe.collection) : isCall ? [dedupe.node] : [];
  return call && typeArgumentsOf(call)?.params[0];
}

/** The objects among `values`, if it is a fault that this dedupe compares them by identity. */
export function identityFault(
  dedupe: Dedupe,
  values: Values,
  exempt?: Exemptions,
): Objects | undefined {
  const objects = objectsAmong(values, exempt);
  // A search for what was just built is this very fault, which `no-fresh-lookup` reports.
  if (!objects || dedupe.searches?.some(freshlySought)) return undefined;
  if (!dedupe.otherPurpose || isUselessForAnyPurpose(dedupe, values, objects)) return objects;
  // Data that is collected and then listed is only suspect, so it gets the reason that only `check: 'all'` reports.
  const isCollected = dedupe.otherPurpose === 'plain-list' && addsRepeatedly(dedupe);
  return isCollected && objects.reason === 'data' ? { ...objects, reason: 'object' } : undefined;
}

/** Whether identity cannot work even if the collection is a registry, a selection or a visited set. */
function isUselessForAnyPurpose(dedupe: Dedupe, values: Values, objects: Objects): boolean {
  const { all, shared, loaded } = objects.provenance;
  const isPlainList = dedupe.form === 'filled' && dedupe.otherPurpose === 'plain-list';
  switch (objects.reason) {
    case 'fresh':
      // Turning the Set into an array shows that it was there to remove duplicates.
      if (isPlainList && isCopiedToArray(dedupe.collection)) return true;
      return (
        (isPlainList || addsRepeatedly(dedupe)) &&
        !isBag(dedupe, objects.provenance) &&
        areOutOfReach(values, objects)
      );
    case 'value':
      return addsRepeatedly(dedupe) && shared.length === 0;
    case 'data':
      // Of a difference, one side is enough.
      return (
        addsRepeatedly(dedupe) &&
        loaded.length > 0 &&
        (dedupe.form === 'difference' || loaded.length === all.length)
      );
    case 'object':
      return false;
  }
}

/** Whether one piece of code adds many items. Those that are listed one by one were meant to differ. */
function addsRepeatedly(dedupe: Dedupe): boolean {
  const hasOpenList = dedupe.lists.some((list) => !plainElements(valueOf(list)));
  if (dedupe.form !== 'filled') return hasOpenList || dedupe.form === 'difference';
  const [creation, otherCreation] = creationsOf(dedupe.collection);
  // One of many Sets in a table is made on first need, and then outlives that run.
  const isMadeOnNeed = !slotOf(dedupe.collection)?.isLocal;
  const repeats = (value: Node) =>
    !creation || !runTogether(creation, value) || (isMadeOnNeed && loopAround(value) !== undefined);
  return hasOpenList || otherCreation !== undefined || dedupe.added.some(repeats);
}

/** Whether a collection also takes other objects one by one, here or under another name, and so holds references. */
function isBag(dedupe: Dedupe, { all, fresh }: Provenance): boolean {
  if (dedupe.form !== 'filled') return false;
  const freshStarts = fresh.map(startOf);
  return (
    all.map(startOf).some((start) => start.path.length === 0 && !freshStarts.includes(start)) ||
    usesOf(dedupe.collection).some(
      ({ role, node, origin }) => role === 'add' && node !== origin && node.type === 'Identifier',
    )
  );
}

/**
 * Whether new objects are plain values that nobody else holds, and so could look up or remove. With
 * methods, callbacks or a live object in them, they may be the entries of a queue.
 */
function areOutOfReach(values: Values, { kinds, provenance: { fresh } }: Objects): boolean {
  const types = typesOf(values.scope);

  const hasBehaviour =
    kinds.some((kind) => kind === 'behaviour' || kind === 'identity') ||
    fresh.some(({ built }) => built?.kind === 'behaviour' && built.className === undefined) ||
    values.types.some((type) => types && refersToLiveObject(types, type)) ||
    (!kinds.includes('value') && kindByUse(values) === 'behaviour');
  return !hasBehaviour && !fresh.some(escapes);
}
