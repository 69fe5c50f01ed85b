import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../arguments/plan.ts';
import { addKey, BLANK, NONE, type KeyIndex } from '../key-index/key-index.ts';
import { compact, isWorthCompacting, keepOnly, removeKey } from '../key-index/remove-key.ts';
import { appendNewNumbers, createOrder, makeNewest, oldestFirst, unlink } from './recency-order.ts';

/** Node and browsers both have it. Unlike `Date.now`, it does not jump when the clock is set. */
declare const performance: { now(): number };

/** Remembers the keys of a stream in an index, and forgets them as `window` and `ttl` say. */
export class RecentKeys {
  private readonly index: KeyIndex;
  private readonly window: number;
  private readonly ttl: number;
  private order = createOrder();
  /** By key number: when the key is to be forgotten. */
  private readonly expiries: number[] = [];
  private count = 0;

  constructor({ caller, options }: Plan, index: KeyIndex) {
    const { window = Infinity, ttl = Infinity } = options;
    if (!(window > 0 && Math.floor(window) === window)) {
      throw badArgument(caller, 'window', 'a positive integer', window);
    }
    if (!(ttl > 0)) throw badArgument(caller, 'ttl', 'a positive number of milliseconds', ttl);
    this.index = index;
    this.window = window;
    this.ttl = ttl;
  }

  /** Notes a sighting of a key, and tells whether the key was new. */
  addIfNew(key: unknown): boolean {
    const { index, order, expiries } = this;
    const now = this.ttl === Infinity ? 0 : performance.now();
    while (this.hasExpired(order.oldest, now)) this.forget(order.oldest);

    let number = addKey(index, key);
    // A window orders keys by last sighting, so an expired key need not be the oldest.
    while (this.hasExpired(number, now)) {
      this.forget(number);
      number = addKey(index, key);
    }
    const isNew = number === expiries.length;
    if (isNew) {
      expiries.push(now + this.ttl);
      appendNewNumbers(order, expiries.length);
      this.count++;
    } else if (this.window !== Infinity) {
      makeNewest(order, number);
    }
    if (this.count > this.window) this.forget(order.oldest);
    if (isWorthCompacting(index, this.count)) this.renumber();
    return isNew;
  }

  private hasExpired(number: number, now: number): boolean {
    return number !== NONE && number < this.expiries.length && (this.expiries[number] ?? 0) <= now;
  }

  private forget(number: number): void {
    removeKey(this.index, number);
    unlink(this.order, number);
    this.count--;
  }

  /** Keys keep their order of arrival, since a tolerant `equals` has to meet the oldest first. */
  private renumber(): void {
    const kept: number[] = [];
    const newNumbers = this.index.keys.map((key, number) => {
      if (key === BLANK) return NONE;
      kept.push(number);
      return kept.length - 1;
    });
    const order = createOrder();
    appendNewNumbers(order, kept.length);
    for (const number of oldestFirst(this.order)) makeNewest(order, newNumbers[number] ?? NONE);
    this.order = order;
    keepOnly(this.expiries, kept);
    compact(this.index, kept);
  }
}
