import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Merge } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/hash-chains.ts';
import { KeyIndex } from '../key-index/key-index.ts';
import { keyingOf, type Keying, type Lifetime } from '../key-index/keying.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { asResult, keyAfterMerge, merged } from './choose.ts';
import { RecencyOrder } from './recency-order.ts';

/** Stands in for the survivor of a group that is to have none. */
const DISCARDED = Symbol();

export function isDiscarded(survivor: unknown): boolean {
  return typeof survivor === 'symbol' && survivor === DISCARDED;
}

/** Gives one item for each key of a list. */
export function survivorsOf(plan: Plan, items: List): unknown[] {
  const groups = new Groups(plan, knownLength(items));
  groups.addAll(items);
  return groups.result();
}

/** Sorts items into groups by key, and holds one survivor for each. A group has its key's number. */
export class Groups {
  readonly keying: Keying;
  readonly index: KeyIndex;
  survivors: unknown[] = [];
  private hasDiscarded = false;
  private readonly recency: RecencyOrder | undefined;

  constructor(
    readonly plan: Plan,
    expectedItems: number,
    lifetime: Lifetime = 'call',
  ) {
    this.keying = keyingOf(plan, lifetime);
    this.index = new KeyIndex(this.keying.matcher, expectedItems);
    this.recency = plan.options.position === 'last' ? new RecencyOrder() : undefined;
  }

  /** `list` says which of several lists this is, for errors. */
  addAll(items: List, list?: number): void {
    forEachItem(items, (item, index) => this.add(item, index, list));
  }

  /** Gives the item's group, or `NONE` if it is dropped for its missing key. */
  add(item: unknown, index: number, list?: number): number {
    const { plan, survivors } = this;
    const { readKey } = this.keying;
    const key = readKey(item);
    const lacksKey = isMissing(plan, key);
    if (lacksKey && !keepsMissing(plan, index, list)) return NONE;

    const group = lacksKey ? this.index.addBlank() : this.index.add(key);
    const { keep } = plan.options;
    if (group === survivors.length) survivors.push(asResult(plan, item));
    else if (keep !== 'first') this.repeat(group, asResult(plan, item), key);
    this.recency?.see(group);
    return group;
  }

  discard(group: number): void {
    this.survivors[group] = DISCARDED;
    this.hasDiscarded = true;
  }

  /** The survivors, in the order that `position` asks for. */
  result(): unknown[] {
    const { recency, survivors } = this;
    const ordered = recency ? recency.toArray().map((group) => survivors[group]) : survivors;
    return this.hasDiscarded ? ordered.filter((survivor) => !isDiscarded(survivor)) : ordered;
  }

  private repeat(group: number, next: unknown, nextKey: unknown): void {
    const { keep } = this.plan.options;
    if (typeof keep === 'function') this.merge(keep, group, next, nextKey);
    else if (keep === 'last') this.survivors[group] = next;
    else this.discard(group);
  }

  private merge(keep: Merge, group: number, next: unknown, nextKey: unknown): void {
    const { plan, index, survivors } = this;
    survivors[group] = merged(plan, keep, survivors[group], next);
    if (!plan.options.equals || survivors[group] === next) return;
    index.replace(group, keyAfterMerge(plan, this.keying.matcher, index.keyAt(group), nextKey));
  }
}
