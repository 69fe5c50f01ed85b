import { UNMATCHED } from '../keys/key-of.ts';
import { KeyIndex, type Entry } from './key-index.ts';

/** Adds lookup and removal, which `uniqueBy` does not need and so should not carry in a bundle. */
export class SearchableIndex<Value> extends KeyIndex<Value> {
  /** Finds the oldest entry that matches a key and, if there is one, passes `accept`. */
  find(key: unknown, accept?: (entry: Entry<Value>) => boolean): Entry<Value> | undefined {
    if (key === UNMATCHED) return undefined;
    const probe = this.probe(key);
    let entry = this.buckets[probe.hash & (this.buckets.length - 1)];
    while (entry && !(this.matches(probe, entry) && (!accept || accept(entry)))) entry = entry.next;
    return entry;
  }

  /** Takes the entry rather than its key, which may have been changed since it was hashed. */
  remove(entry: Entry<Value>): void {
    if (entry.key === UNMATCHED) return;
    const bucket = entry.hash & (this.buckets.length - 1);
    let before = this.buckets[bucket];
    if (before === entry) {
      this.buckets[bucket] = entry.next;
    } else {
      while (before && before.next !== entry) before = before.next;
      if (before) before.next = entry.next;
    }
    this.size--;
  }
}
