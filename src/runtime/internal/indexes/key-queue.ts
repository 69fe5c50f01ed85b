import type { Key } from '../plan.ts';
import type { Matcher } from './matcher.ts';
import { RemovableIndex, type Indexed } from './removable-index.ts';

export interface Link<Value> extends Indexed<Link<Value>> {
  value: Value;
  older: Link<Value> | undefined;
  newer: Link<Value> | undefined;
  removed: boolean;
}

/** Keys with values, oldest first, for the collections that outlive a call and forget keys. */
export class KeyQueue<Value> {
  readonly #index: RemovableIndex<Link<Value>>;
  #oldest: Link<Value> | undefined;
  #newest: Link<Value> | undefined;
  #size = 0;

  constructor(matcher: Matcher | undefined) {
    this.#index = new RemovableIndex(matcher);
  }

  get size(): number {
    return this.#size;
  }

  get oldest(): Link<Value> | undefined {
    return this.#oldest;
  }

  find(key: Key): Link<Value> | undefined {
    return this.#index.find(key);
  }

  /** Adds a key as the newest. If it is there already, changes nothing and gives its link. */
  addIfAbsent(key: Key | 'keep', value: Value): Link<Value> | undefined {
    const link: Link<Value> = {
      key: undefined,
      digest: undefined,
      alike: undefined,
      value,
      older: undefined,
      newer: undefined,
      removed: false,
    };
    const known = key === 'keep' ? undefined : this.#index.find(key, link);
    if (!known) this.#append(link);
    return known;
  }

  makeNewest(link: Link<Value>): void {
    this.#unlink(link);
    this.#append(link);
  }

  remove(link: Link<Value>): void {
    this.#index.remove(link);
    this.#unlink(link);
    link.removed = true;
  }

  /** Like a Set's iterator, it sees later additions and skips what is removed before its turn. */
  *values(): Generator<Value, undefined> {
    let link = this.#oldest;
    while (link) {
      yield link.value;
      while (link?.removed) link = link.older;
      link = link ? link.newer : this.#oldest;
    }
  }

  #append(link: Link<Value>): void {
    link.older = this.#newest;
    if (this.#newest) this.#newest.newer = link;
    else this.#oldest = link;
    this.#newest = link;
    this.#size++;
  }

  /** Leaves `link.older` in place, as the way back for an iterator that stands on the link. */
  #unlink(link: Link<Value>): void {
    const { older, newer } = link;
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    link.newer = undefined;
    this.#size--;
  }
}
