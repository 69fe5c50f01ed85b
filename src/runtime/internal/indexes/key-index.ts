import { UNMATCHED } from '../keys/key-of.ts';
import { hashKey, mix } from './hash-key.ts';
import { keysMatch, type Matcher } from './matcher.ts';

export interface Entry<Value> {
  readonly key: unknown;
  readonly digest: unknown;
  readonly hash: number;
  /** The next younger entry in the same bucket. */
  next: Entry<Value> | undefined;
  /** Whatever the caller keeps for this key; `undefined` in a new entry. */
  value: Value | undefined;
}

/** A chained hash table for any number of keys of any kind. */
export class KeyIndex<Value> {
  protected buckets: (Entry<Value> | undefined)[] = new Array<undefined>(16);
  protected size = 0;
  protected readonly matcher: Matcher;

  constructor(matcher: Matcher) {
    this.matcher = matcher;
  }

  /** Finds the oldest entry that matches a key, or adds one. */
  enter(key: unknown): Entry<Value> {
    const probe = this.probe(key);
    if (key === UNMATCHED) return probe;
    const bucket = probe.hash & (this.buckets.length - 1);
    let last: Entry<Value> | undefined;
    for (let entry = this.buckets[bucket]; entry; entry = entry.next) {
      if (this.matches(probe, entry)) return entry;
      last = entry;
    }
    if (last) last.next = probe;
    else this.buckets[bucket] = probe;
    if (++this.size > this.buckets.length) this.#grow();
    return probe;
  }

  protected probe(key: unknown): Entry<Value> {
    const { composite, digest: digestOf } = this.matcher;
    let digest = key;
    let hash = 0;
    if (key !== UNMATCHED) {
      if (digestOf) digest = digestOf(key);
      if (composite) for (const part of digest as unknown[]) hash = mix(hash, hashKey(part));
      else hash = mix(hash, hashKey(digest));
    }
    return { key, digest, hash, next: undefined, value: undefined };
  }

  protected matches(probe: Entry<Value>, entry: Entry<Value>): unknown {
    return (
      probe.hash === entry.hash &&
      keysMatch(this.matcher, probe.key, probe.digest, entry.key, entry.digest)
    );
  }

  #grow(): void {
    const buckets = new Array<Entry<Value> | undefined>(this.buckets.length * 4);
    const tails = buckets.slice();
    for (let entry of this.buckets) {
      while (entry) {
        const { next } = entry;
        const bucket = entry.hash & (buckets.length - 1);
        const tail = tails[bucket];
        if (tail) tail.next = entry;
        else buckets[bucket] = entry;
        tails[bucket] = entry;
        entry.next = undefined;
        entry = next;
      }
    }
    this.buckets = buckets;
  }
}
