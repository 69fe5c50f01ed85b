import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { NONE } from '../key-index/hash-chains.ts';
import { KeyIndex } from '../key-index/key-index.ts';
import type { Matcher } from '../key-index/matcher.ts';
import { RecencyOrder } from './recency-order.ts';

/** Node and browsers both have it. Unlike `Date.now`, it does not jump when the clock is set. */
declare const performance: { now(): number };

/** Remembers the keys of a stream, and forgets them as `window` and `ttl` say. */
export class RecentKeys {
  private readonly window: number;
  private readonly ttl: number;
  private readonly index: KeyIndex;
  private order = new RecencyOrder();
  /** By key number: when the key is to be forgotten. */
  private expiries: number[] = [];
  private count = 0;

  constructor({ caller, options }: Plan, matcher: Matcher) {
    const { window = Infinity, ttl = Infinity } = options;
    if (!(window > 0 && Math.floor(window) === window)) {
      throw badArgument(caller, 'window', 'a positive integer', window);
    }
    if (!(ttl > 0)) throw badArgument(caller, 'ttl', 'a positive number of milliseconds', ttl);
    this.window = window;
    this.ttl = ttl;
    this.index = new KeyIndex(matcher, 0);
  }

  /** Notes a sighting of a key, and tells whether the key was new. */
  addIfNew(key: unknown): boolean {
    const now = this.ttl === Infinity ? 0 : performance.now();
    while (this.hasExpired(this.order.oldest, now)) this.forget(this.order.oldest);

    let number = this.index.add(key);
    // A window orders keys by last sighting, so an expired key need not be the oldest.
    while (this.hasExpired(number, now)) {
      this.forget(number);
      number = this.index.add(key);
    }
    const isNew = number === this.expiries.length;
    if (isNew) {
      this.expiries.push(now + this.ttl);
      this.count++;
    }
    if (isNew || this.window !== Infinity) this.order.see(number);
    if (this.count > this.window) this.forget(this.order.oldest);
    if (this.index.isWorthCompacting(this.count)) this.compact();
    return isNew;
  }

  private hasExpired(number: number, now: number): boolean {
    return number !== NONE && (this.expiries[number] ?? Infinity) <= now;
  }

  private forget(number: number): void {
    this.index.remove(number);
    this.order.remove(number);
    this.count--;
  }

  private compact(): void {
    const kept: number[] = [];
    const newNumbers = this.expiries.map((_, number) =>
      this.index.hasKey(number) ? kept.push(number) - 1 : NONE,
    );
    const order = new RecencyOrder();
    kept.forEach((_, number) => order.see(number));
    for (const number of this.order.toArray()) order.see(newNumbers[number] ?? NONE);
    this.order = order;
    this.expiries = kept.map((number) => this.expiries[number] ?? Infinity);
    this.index.compact(kept);
  }
}
