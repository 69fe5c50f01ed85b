/**
 * The one index behind every function. It numbers distinct keys from 0 in the order of arrival, so
 * callers keep what they know of a key in arrays under its number, and need no object for each key.
 *
 * The first few keys are simply compared in turn. After that, their numbers go into hash chains.
 */
import { HashChains, NONE } from './hash-chains.ts';
import type { Matcher } from './matcher.ts';

/** Up to this many keys, comparing with each costs less than making a table. */
const MAX_SCANNED_KEYS = 12;

/** A long list may hold few keys, so its length alone earns a table of at most this size. */
const MAX_FIRST_CAPACITY = 1024;

const GROWTH = 4;

/** Holds the place of a number that has no key, and so matches nothing. */
const BLANK = Symbol();

export class KeyIndex {
  private keys: unknown[] = [];
  private chains: HashChains | undefined = undefined;
  /** How often keys hashed alike without matching, since they were last hashed. */
  private collisions = 0;

  /** `expectedItems` is a hint: the most keys that there can be, or 0 if that is not known. */
  constructor(
    private readonly matcher: Matcher,
    private readonly expectedItems: number,
  ) {}

  /** The number that the next new key will get. */
  get size(): number {
    return this.keys.length;
  }

  /** Gives the number of the oldest key to match. If there is none, stores this one. */
  add(key: unknown): number {
    const { chains, keys, matcher } = this;
    if (!chains) {
      const found = this.scan(key, 0);
      return found === NONE ? this.addScanned(key) : found;
    }
    const hash = matcher.hash(key, true);
    let last = NONE;
    for (let entry = chains.first(hash); entry !== NONE; entry = chains.next(entry)) {
      if (chains.hashOf(entry) === hash) {
        if (matcher.matches(key, keys[entry])) return entry;
        if (this.learnsFromCollision(key, entry)) return this.add(key);
      }
      last = entry;
    }
    const number = keys.length;
    keys.push(key);
    chains.insert(number, hash, last);
    if (keys.length === chains.capacity) this.rebuild(chains);
    return number;
  }

  /** As `add`, but tells whether the key was new. */
  addIfNew(key: unknown): boolean {
    const { size } = this;
    return this.add(key) === size;
  }

  /** Gives the next number to an item that has no key. */
  addBlank(): number {
    const number = this.keys.push(BLANK) - 1;
    if (this.keys.length === (this.chains?.capacity ?? MAX_SCANNED_KEYS)) this.rebuild(this.chains);
    return number;
  }

  /**
   * Gives the number of the oldest key to match, or `NONE`. A tolerant `equals` can match several:
   * pass one match as `after` to get the next.
   */
  find(key: unknown, after = NONE): number {
    const { chains, keys, matcher } = this;
    if (!chains) return this.scan(key, after + 1);
    const hash = matcher.hash(key, false);
    const first = after === NONE ? chains.first(hash) : chains.next(after);
    for (let entry = first; entry !== NONE; entry = chains.next(entry)) {
      if (chains.hashOf(entry) !== hash) continue;
      if (matcher.matches(key, keys[entry])) return entry;
      if (this.learnsFromCollision(key, entry)) return this.find(key, after);
    }
    return NONE;
  }

  hasKey(number: number): boolean {
    return !isBlank(this.keys[number]);
  }

  keyAt(number: number): unknown {
    return this.keys[number];
  }

  /** Stores an equal key in place of another. */
  replace(number: number, key: unknown): void {
    this.keys[number] = key;
  }

  /** Forgets a key. Its number stays taken until `compact`. */
  remove(number: number): void {
    if (this.hasKey(number)) this.chains?.remove(number);
    this.keys[number] = BLANK;
  }

  /** Whether the numbers of removed keys have come to outweigh those that are in use. */
  isWorthCompacting(numbersInUse: number): boolean {
    return this.size > numbersInUse * 2 + 256;
  }

  /** Keeps only these numbers, which must ascend, and numbers their keys anew from 0. */
  compact(numbers: readonly number[]): void {
    this.keys = numbers.map((number) => this.keys[number]);
    this.matcher.forgetKeys();
    this.rebuild();
  }

  private scan(key: unknown, from: number): number {
    const { keys, matcher } = this;
    for (let number = from; number < keys.length; number++) {
      const kept = keys[number];
      if (!isBlank(kept) && matcher.matches(key, kept)) return number;
    }
    return NONE;
  }

  private addScanned(key: unknown): number {
    const number = this.keys.push(key) - 1;
    if (this.keys.length === MAX_SCANNED_KEYS) this.rebuild();
    return number;
  }

  /** Once collisions have cost a share of what hashing all keys again would, asks for a better hash. */
  private learnsFromCollision(key: unknown, entry: number): boolean {
    this.collisions++;
    if (this.collisions < this.keys.length / 16) return false;
    if (!this.matcher.learnFrom(key, this.keys[entry])) return false;
    this.collisions = 0;
    this.rebuild();
    return true;
  }

  /** Makes chains with room for more keys. Their hashes come from `former`, if given. */
  private rebuild(former?: HashChains): void {
    const { keys, matcher } = this;
    if (keys.length < MAX_SCANNED_KEYS) {
      this.chains = undefined;
      return;
    }
    const capacity = capacityFor(keys.length, this.expectedItems);
    const chains = this.chains?.capacity === capacity ? this.chains : new HashChains(capacity);
    if (chains === this.chains) chains.clear();
    // Youngest first, each to the front of its chain, leaves the oldest first.
    for (let number = keys.length - 1; number >= 0; number--) {
      const key = keys[number];
      if (isBlank(key)) continue;
      chains.insert(number, former ? former.hashOf(number) : matcher.hash(key, true), NONE);
    }
    this.chains = chains;
  }
}

function isBlank(key: unknown): boolean {
  return typeof key === 'symbol' && key === BLANK;
}

function capacityFor(size: number, expectedItems: number): number {
  const grown = size * GROWTH;
  const wanted =
    expectedItems >= size
      ? Math.min(expectedItems + 1, Math.max(grown, MAX_FIRST_CAPACITY))
      : grown;
  return 1 << (32 - Math.clz32(wanted - 1));
}
