import { badArgument } from '../arguments/bad-argument.ts';
import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Equals } from '../arguments/options.ts';
import type { Plan } from '../arguments/plan.ts';
import { findKey, NONE } from '../key-index/key-index.ts';
import { compact, isWorthCompacting, keepOnly, removeKey } from '../key-index/remove-key.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { addItem, addList, createGroups, discard, DISCARDED, type Groups } from './groups.ts';

/**
 * The time between two renumberings of the groups. An iterator that began in a former generation
 * follows the chain of endings to find its place in the present one.
 */
interface Generation {
  ending: { readonly keptGroups: readonly number[]; readonly next: Generation } | undefined;
}

/** The contents of a `UniqueSet`: groups that outlive a call, and can be deleted. */
export class Members {
  private readonly groups: Groups;
  private readGivenKey: Reader | undefined = undefined;
  private generation: Generation = { ending: undefined };
  private deleted = 0;
  /** How many items were ever given to the set, which places an item in an error. */
  private offered = 0;

  constructor(plan: Plan, items: List) {
    // No key changes while the first list goes in, so until then `equals` may remember what it saw.
    const { equals } = plan.options;
    let twin = equals?.memoized?.('lasting');
    const current = equals && twin ? delegating(() => twin ?? equals) : equals;
    this.groups = createGroups(plan, knownLength(items), current);
    if (Array.isArray(items)) {
      addList(this.groups, items);
      this.offered = items.length;
    } else {
      // Any other list may run the user's code between two items.
      if (!(items instanceof Set)) twin = undefined;
      forEachItem(items, (item) => {
        this.add(item);
      });
    }
    twin = undefined;
  }

  get size(): number {
    return this.groups.survivors.length - this.deleted;
  }

  add(item: unknown): void {
    const { readKey } = this.groups;
    addItem(this.groups, item, readKey(item), this.offered++);
  }

  /** Gives the group that has the item's key, or `NONE`. */
  groupOfItem(item: unknown): number {
    const { readKey } = this.groups;
    return this.find(readKey(item));
  }

  /** Gives the group that has this key, or `NONE`. A key of several parts is an array. */
  groupOfKey(key: unknown): number {
    const { plan } = this.groups;
    const { by, caller } = plan;
    if (Array.isArray(by) && !(Array.isArray(key) && key.length === by.length)) {
      throw badArgument(caller, 'the key', `an array of ${by.length} parts`, key);
    }
    // A key is read like an item that is its own key, or whose parts stand at 0, 1 and so on.
    const byPlace = Array.isArray(by) ? [...by.keys()] : undefined;
    this.readGivenKey ??= keyReader({ ...plan, by: byPlace }, plan.options.equals);
    return this.find(this.readGivenKey(key));
  }

  get(group: number): unknown {
    return group === NONE ? undefined : this.groups.survivors[group];
  }

  delete(group: number): boolean {
    if (group === NONE) return false;
    const { index, survivors } = this.groups;
    removeKey(index, group);
    discard(this.groups, group);
    this.deleted++;
    if (isWorthCompacting(index, this.size)) {
      this.renumber([...survivors.keys()].filter((kept) => survivors[kept] !== DISCARDED));
    }
    return true;
  }

  clear(): void {
    this.renumber([]);
    this.offered = 0;
  }

  /**
   * Like a Set's iterator, it sees later additions and skips what is deleted before its turn. Unlike
   * that, it ends for good when a loop leaves it early.
   */
  *values(): Generator<unknown, undefined> {
    const { survivors } = this.groups;
    let { generation } = this;
    for (let group = 0; ; group++) {
      for (; generation.ending; generation = generation.ending.next) {
        group = countBelow(generation.ending.keptGroups, group);
      }
      if (group >= survivors.length) return;
      if (survivors[group] !== DISCARDED) yield survivors[group];
    }
  }

  private find(key: unknown): number {
    return isMissing(this.groups.plan, key) ? NONE : findKey(this.groups.index, key);
  }

  private renumber(keptGroups: readonly number[]): void {
    compact(this.groups.index, keptGroups);
    keepOnly(this.groups.survivors, keptGroups);
    this.deleted = 0;
    const next: Generation = { ending: undefined };
    this.generation.ending = { keptGroups, next };
    this.generation = next;
  }
}

/** Makes an `equals` that passes each comparison, and each hash, on to the one given at the time. */
function delegating(current: () => Equals): Equals {
  return Object.assign((candidate: unknown, kept: unknown) => current()(candidate, kept), {
    hash: (key: unknown) => current().hash?.(key) ?? 0,
  });
}

function countBelow(numbers: readonly number[], limit: number): number {
  return numbers.filter((number) => number < limit).length;
}
