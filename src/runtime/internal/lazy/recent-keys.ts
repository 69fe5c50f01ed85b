import { badArgument } from '../arguments/bad-argument.ts';
import { KeyQueue } from '../indexes/key-queue.ts';
import type { Matcher } from '../indexes/matcher.ts';
import type { Key, Plan } from '../plan.ts';

/** Node and browsers both have it. Unlike `Date.now`, it does not jump when the clock is set. */
declare const performance: { now(): number };

/** Makes a function that tells whether a key is new, forgetting keys by `window` and `ttl`. */
export function recentKeyTest(
  matcher: Matcher | undefined,
  { caller, options: { window = Infinity, ttl = Infinity } }: Plan,
): (key: Key) => boolean {
  if (!(window > 0 && Math.floor(window) === window)) {
    throw badArgument(caller, 'window', 'a positive integer', window);
  }
  if (!(ttl > 0)) throw badArgument(caller, 'ttl', 'a positive number of milliseconds', ttl);
  const expiries = new KeyQueue<number>(matcher);
  return (key) => {
    const now = ttl === Infinity ? 0 : performance.now();
    while (expiries.oldest && expiries.oldest.value <= now) expiries.remove(expiries.oldest);

    let known = expiries.addIfAbsent(key, now + ttl);
    // A window orders keys by last sight, so an expired key need not be the oldest.
    while (known && known.value <= now) {
      expiries.remove(known);
      known = expiries.addIfAbsent(key, now + ttl);
    }
    if (known && window !== Infinity) expiries.makeNewest(known);
    if (expiries.oldest && expiries.size > window) expiries.remove(expiries.oldest);
    return !known;
  };
}
