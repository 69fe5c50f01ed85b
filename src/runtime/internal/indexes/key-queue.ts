import type { Entry } from './key-index.ts';
import type { Matcher } from './matcher.ts';
import { SearchableIndex } from './searchable-index.ts';

export interface Link<Value> {
  readonly entry: Entry<Link<Value>>;
  value: Value;
  older: Link<Value> | undefined;
  newer: Link<Value> | undefined;
  removed: boolean;
}

/** Keys with values, oldest first, for the collections that outlive a call and forget keys. */
export class KeyQueue<Value> {
  readonly #index: SearchableIndex<Link<Value>>;
  #oldest: Link<Value> | undefined;
  #newest: Link<Value> | undefined;
  #size = 0;

  constructor(matcher: Matcher) {
    this.#index = new SearchableIndex(matcher);
  }

  get size(): number {
    return this.#size;
  }

  get oldest(): Link<Value> | undefined {
    return this.#oldest;
  }

  find(key: unknown): Link<Value> | undefined {
    return this.#index.find(key)?.value;
  }

  /** Adds a key as the newest. If it is there already, changes nothing and gives its link. */
  addIfAbsent(key: unknown, value: Value): Link<Value> | undefined {
    const entry = this.#index.enter(key);
    if (entry.value) return entry.value;
    entry.value = { entry, value, older: undefined, newer: undefined, removed: false };
    this.#append(entry.value);
    return undefined;
  }

  makeNewest(link: Link<Value>): void {
    this.#unlink(link);
    this.#append(link);
  }

  remove(link: Link<Value>): void {
    this.#index.remove(link.entry);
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
