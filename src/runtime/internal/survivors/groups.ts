import { knownLength, type List } from '../arguments/lists.ts';
import { equalsForOneCall, type Plan } from '../arguments/plan.ts';
import { addBlank, addKey, createIndex, NONE, type KeyIndex } from '../key-index/key-index.ts';
import { lookUpItems } from '../key-index/look-up-items.ts';
import { createMatcher } from '../key-index/matcher.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { asResult, keyAfterMerge, merged } from './choose.ts';
import {
  appendNewNumbers,
  createOrder,
  makeNewest,
  oldestFirst,
  type RecencyOrder,
} from './recency-order.ts';

/** Items sorted into groups by key, with one survivor for each. A group has its key's number. */
export interface Groups {
  readonly plan: Plan;
  readonly readKey: Reader;
  readonly index: KeyIndex;
  /** By group. */
  readonly survivors: unknown[];
  /** The order of the result, under `position: 'last'`. */
  readonly order: RecencyOrder | undefined;
  hasDiscarded: boolean;
}

/** Stands in for the survivor of a group that is to have none. */
export const DISCARDED = Symbol();

/** Gives one item for each key of a list. */
export function survivorsOf(plan: Plan, items: List): unknown[] {
  const groups = createGroups(plan, knownLength(items));
  addList(groups, items);
  return resultOf(groups);
}

export function createGroups(
  plan: Plan,
  expectedItems: number,
  equals = equalsForOneCall(plan),
): Groups {
  return {
    plan,
    readKey: keyReader(plan, equals),
    index: createIndex(createMatcher(plan, equals), expectedItems),
    survivors: [],
    order: plan.options.position === 'last' ? createOrder() : undefined,
    hasDiscarded: false,
  };
}

/** `list` says which of several lists this is, for errors. */
export function addList(groups: Groups, items: List, list?: number): void {
  const { plan, readKey, index, survivors, order } = groups;
  const ignoresRepeats = plan.options.keep === 'first' && !order;
  const onKnown = (group: number, item: unknown, key: unknown): void => {
    join(groups, group, item, key);
  };
  lookUpItems(index, items, {
    readKey,
    firstItems: survivors,
    onKnown: ignoresRepeats ? undefined : onKnown,
    onUnusual: (item, key, place) => addItem(groups, item, key, place, list),
  });
}

/**
 * Gives the item's group, or `NONE` if it is dropped for its missing key. `place` and `list` say
 * where the item stood, for errors.
 */
export function addItem(
  groups: Groups,
  item: unknown,
  key: unknown,
  place: number,
  list?: number,
): number {
  const { plan, index, survivors } = groups;
  const lacksKey = isMissing(plan, key);
  if (lacksKey && !keepsMissing(plan, place, list)) return NONE;

  const group = lacksKey ? addBlank(index) : addKey(index, key);
  if (group === survivors.length) survivors[group] = asResult(plan, item);
  else join(groups, group, asResult(plan, item), key);
  return group;
}

/** Adds an item to a group that has a survivor already, as `keep` and `position` say. */
function join(groups: Groups, group: number, item: unknown, key: unknown): void {
  const { plan, index, survivors, order } = groups;
  const { keep } = plan.options;
  if (order) {
    appendNewNumbers(order, survivors.length);
    makeNewest(order, group);
  }
  if (typeof keep === 'function') {
    survivors[group] = merged(plan, keep, survivors[group], item);
    if (survivors[group] !== item) {
      index.keys[group] = keyAfterMerge(plan, index.matcher, index.keys[group], key);
    }
  } else if (keep === 'last') survivors[group] = item;
  else if (keep === 'none') discard(groups, group);
}

export function discard(groups: Groups, group: number): void {
  groups.survivors[group] = DISCARDED;
  groups.hasDiscarded = true;
}

/** The survivors, in the order that `position` asks for. */
export function resultOf({ survivors, order, hasDiscarded }: Groups): unknown[] {
  if (order) appendNewNumbers(order, survivors.length);
  const ordered = order ? oldestFirst(order).map((group) => survivors[group]) : survivors;
  return hasDiscarded ? ordered.filter((survivor) => survivor !== DISCARDED) : ordered;
}
