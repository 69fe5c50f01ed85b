import { badArgument } from '../arguments/bad-argument.ts';
import { forEachItem, knownLength, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/hash-chains.ts';
import { readerFor } from '../key-index/keying.ts';
import { isMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { Groups, isDiscarded } from './groups.ts';

/**
 * The survivors between two renumberings. An iterator that is still on a former generation follows
 * `next`, and finds its place there by counting the items that it has passed and that were kept.
 */
interface Generation {
  readonly survivors: readonly unknown[];
  next: Generation | undefined;
}

/** The contents of a `UniqueSet`: groups that outlive a call, and can be deleted. */
export class Members {
  private readonly groups: Groups;
  private readGivenKey: Reader | undefined = undefined;
  private generation: Generation;
  private deleted = 0;
  /** How many items were ever given to `add`, which places an item in an error. */
  private offered = 0;

  constructor(plan: Plan, items: List) {
    this.groups = new Groups(plan, knownLength(items), 'lasting');
    this.generation = { survivors: this.groups.survivors, next: undefined };
    forEachItem(items, (item) => this.groups.add(item, this.offered++));
  }

  get size(): number {
    return this.groups.survivors.length - this.deleted;
  }

  add(item: unknown): void {
    this.groups.add(item, this.offered++);
  }

  /** Gives the group that has the item's key, or `NONE`. */
  findItem(item: unknown): number {
    const { readKey } = this.groups.keying;
    return this.find(readKey(item));
  }

  /** Gives the group that has this key, or `NONE`. A key of several parts is an array. */
  findKey(key: unknown): number {
    const { plan, keying } = this.groups;
    const { by, caller } = plan;
    if (Array.isArray(by) && !(Array.isArray(key) && key.length === by.length)) {
      throw badArgument(caller, 'the key', `an array of ${by.length} parts`, key);
    }
    // A key is read like an item that is its own key, or whose parts stand at 0, 1 and so on.
    this.readGivenKey ??= readerFor(
      { ...plan, by: Array.isArray(by) ? [...by.keys()] : undefined },
      keying.matcher,
    );
    return this.find(this.readGivenKey(key));
  }

  get(group: number): unknown {
    return group === NONE ? undefined : this.groups.survivors[group];
  }

  delete(group: number): boolean {
    if (group === NONE) return false;
    this.groups.index.remove(group);
    this.groups.discard(group);
    this.deleted++;
    if (this.groups.index.isWorthCompacting(this.size)) this.compact();
    return true;
  }

  clear(): void {
    this.groups.survivors.length = 0;
    this.offered = 0;
    this.compact();
  }

  /** Like a Set's iterator, it sees later additions and skips what is deleted before its turn. */
  *values(): Generator<unknown, undefined> {
    let { generation } = this;
    for (let place = 0; ; place++) {
      while (generation.next) {
        place = keptNumbers(generation.survivors.slice(0, place)).length;
        generation = generation.next;
      }
      if (place >= generation.survivors.length) return;
      const survivor = generation.survivors[place];
      if (!isDiscarded(survivor)) yield survivor;
    }
  }

  private find(key: unknown): number {
    return isMissing(this.groups.plan, key) ? NONE : this.groups.index.find(key);
  }

  private compact(): void {
    const { groups } = this;
    const kept = keptNumbers(groups.survivors);
    groups.index.compact(kept);
    groups.survivors = kept.map((group) => groups.survivors[group]);
    this.deleted = 0;
    this.generation.next = { survivors: groups.survivors, next: undefined };
    this.generation = this.generation.next;
  }
}

function keptNumbers(survivors: readonly unknown[]): number[] {
  return [...survivors.keys()].filter((group) => !isDiscarded(survivors[group]));
}
