import type { Key } from '../plan.ts';
import { keyTable } from './key-table.ts';
import type { Matcher } from './matcher.ts';

/** What the index needs of the records that it holds. It sets all three itself. */
export interface Indexed<Self> {
  /** Kept only under a matcher. */
  key: Key | undefined;
  /** The number of the key's digest, or `undefined` while the record is in no index. */
  digest: number | undefined;
  /** The next younger record with the same digest. */
  alike: Self | undefined;
}

/** Small tables are not worth rebuilding. */
const SLACK = 32;

/**
 * An index whose keys can be removed. A key table only grows, so this one leaves the digests of
 * removed keys in it, and builds a new table once they outnumber the rest.
 */
export class RemovableIndex<Entry extends Indexed<Entry>> {
  readonly #matcher: Matcher | undefined;
  #parts: unknown[] = [];
  #table = keyTable(this.#parts);
  /** By digest number. */
  #oldest: (Entry | undefined)[] = [];
  #size = 0;

  constructor(matcher: Matcher | undefined) {
    this.#matcher = matcher;
  }

  /** Finds the oldest entry that matches a key. If there is none, stores `entry`, if given. */
  find(key: Key, entry?: Entry): Entry | undefined {
    const matcher = this.#matcher;
    const digest = this.#table(matcher ? matcher.digest(key) : key, !entry);
    let last: Entry | undefined;
    for (let kept = this.#oldest[digest]; kept; last = kept, kept = kept.alike) {
      if (!matcher || (kept.key && matcher.confirm(key, kept.key))) return kept;
    }
    if (!entry) return undefined;
    entry.key = matcher && key;
    entry.digest = digest;
    if (last) last.alike = entry;
    else this.#oldest[digest] = entry;
    this.#size++;
    return undefined;
  }

  /** Takes the entry rather than its key, which may have been changed since it was hashed. */
  remove(entry: Entry): void {
    if (entry.digest === undefined) return;
    let before = this.#oldest[entry.digest];
    if (before === entry) {
      this.#oldest[entry.digest] = entry.alike;
    } else {
      while (before && before.alike !== entry) before = before.alike;
      if (before) before.alike = entry.alike;
    }
    entry.digest = undefined;
    if (this.#oldest.length > --this.#size * 2 + SLACK) this.#rebuild();
  }

  #rebuild(): void {
    const parts = this.#parts;
    const oldest = this.#oldest;
    const width = parts.length / oldest.length;
    this.#table = keyTable((this.#parts = []));
    this.#oldest = [];
    oldest.forEach((first, former) => {
      if (!first) return;
      const digest = this.#table(parts.slice(former * width, (former + 1) * width));
      this.#oldest[digest] = first;
      for (let entry: Entry | undefined = first; entry; entry = entry.alike) entry.digest = digest;
    });
  }
}
