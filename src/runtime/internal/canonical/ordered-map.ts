import { mapFor, type MapChain } from './map-chain.ts';

/**
 * A new iterator of a native Map steps over every entry that was deleted before its first, which
 * makes a queue quadratic. So the oldest key is cached, with an iterator that stands just past it.
 */
interface QueueHead {
  /** A new object for each key, so that an iterator can tell whether its first key is still there. */
  oldest: { readonly key: unknown } | undefined;
  rest: Iterator<unknown> | undefined;
}

/** A Map of any size, whose iterators are live, and which stays linear when used as a queue. */
export class OrderedMap {
  /** Sealing keeps a reactive proxy, such as Vue's, from treating the cache as state. */
  private readonly head = Object.seal<QueueHead>({ oldest: undefined, rest: undefined });

  constructor(readonly chain: MapChain<unknown>) {}

  get size(): number {
    let { size } = this.chain;
    for (let map = this.chain.next; map; map = map.next) size += map.size;
    return size;
  }

  has(key: unknown): boolean {
    return mapFor(this.chain, key).has(key);
  }

  get(key: unknown): unknown {
    return mapFor(this.chain, key).get(key);
  }

  delete(key: unknown): boolean {
    if (!mapFor(this.chain, key).delete(key)) return false;
    // An iterator that is left standing keeps deleted entries alive, so it is dropped or moved on.
    const { oldest, rest } = this.head;
    if (oldest && this.has(oldest.key)) this.head.rest = undefined;
    else if (oldest) this.takeHeadFrom(rest);
    return true;
  }

  clear(): void {
    for (const map of this.maps()) map.clear();
    this.takeHeadFrom(undefined);
  }

  *values(): Generator {
    if (!this.head.oldest) this.takeHeadFrom(this.keys());
    const { oldest } = this.head;
    if (!oldest) return;
    yield this.get(oldest.key);

    let isAtOldest = this.head.oldest === oldest;
    for (const map of this.maps()) {
      for (const value of map.values()) {
        if (isAtOldest) isAtOldest = false;
        else yield value;
      }
    }
  }

  private *keys(): Generator {
    for (const map of this.maps()) yield* map.keys();
  }

  private *maps(): Generator<Map<unknown, unknown>> {
    for (let map: MapChain<unknown> | undefined = this.chain; map; map = map.next) yield map;
  }

  private takeHeadFrom(keys: Iterator<unknown> | undefined): void {
    const next = keys?.next();
    this.head.oldest = next && !next.done ? { key: next.value } : undefined;
    this.head.rest = this.head.oldest && keys;
  }
}
