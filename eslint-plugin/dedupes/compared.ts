/** What a dedupe compares, and whether identity is the wrong way to compare that. */
import { creationsOf } from '../analysis/collections.ts';
import type { Key } from '../analysis/comparisons.ts';
import { kindByUse } from '../analysis/evidence.ts';
import { objectsAmong, type Exemptions, type Objects } from '../analysis/objects.ts';
import { escapes, freshlySought } from '../analysis/provenance.ts';
import { startOf } from '../analysis/steps.ts';
import { valuesIn, valuesOfKey, type Values } from '../analysis/values.ts';
import { typeArgumentsOf } from '../ast/annotations.ts';
import { valueOf } from '../ast/bindings.ts';
import { reduceCalling } from '../ast/calls.ts';
import { runTogether } from '../ast/control-flow.ts';
import { plainElements } from '../ast/expressions.ts';
import { loopAround } from '../ast/loops.ts';
import { slotOf } from '../ast/slots.ts';
import { memoised, programOf, type Node } from '../ast/tree.ts';
import { refersToLiveObject, type Kind } from '../types/kinds.ts';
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
  if (!objects || dedupe.searches?.some((search) => freshlySought(search))) return undefined;
  const { otherPurpose } = dedupe;
  if (!otherPurpose) return objects;

  // The collection may not be a dedupe at all, so identity has to be useless for any purpose.
  const { all, shared, loaded } = objects.provenance;
  const isPlainList = otherPurpose === 'plain-list';
  const addsMany = addsRepeatedly(dedupe);
  switch (objects.reason) {
    case 'fresh': {
      const isCopied =
        isPlainList && dedupe.form === 'filled' && isCopiedToArray(dedupe.collection);
      return isCopied || ((addsMany || isPlainList) && areOutOfReach(values, objects))
        ? objects
        : undefined;
    }
    case 'value':
      return addsMany && shared.length === 0 ? objects : undefined;
    case 'data':
      if (addsMany && loaded.length >= (dedupe.form === 'difference' ? 1 : all.length || 1))
        return objects;
      return addsMany && isPlainList ? { ...objects, reason: 'object' } : undefined;
    case 'object':
      return undefined;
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

/**
 * Whether new objects are plain values that nobody else holds, and so could look up or remove. With
 * methods, callbacks or a live object in them, they may be the entries of a queue.
 */
function areOutOfReach(values: Values, { kinds, provenance }: Objects): boolean {
  const types = typesOf(values.scope);
  const isPlain = (kind: Kind | undefined) => kind !== 'behaviour' && kind !== 'identity';
  return (
    kinds.every(isPlain) &&
    // A collection that also takes existing objects is a bag of references.
    provenance.all
      .map(startOf)
      .every(
        (start) => start.path.length > 0 || provenance.fresh.some((one) => startOf(one) === start),
      ) &&
    provenance.fresh.every(
      (source) =>
        !escapes(source) && (source.built?.className !== undefined || isPlain(source.built?.kind)),
    ) &&
    !values.types.some((type) => types && refersToLiveObject(types, type)) &&
    (kinds.includes('value') || kindByUse(values) !== 'behaviour')
  );
}
