import { mapFor, type MapChain } from './map-chain.ts';

/**
 * A new iterator of a native Map steps over every entry that was deleted before its first, which
 * makes a queue quadratic. So the oldest key is cached, with an iterator that stands just past it.
 */
interface Head {
  readonly key: unknown;
  rest: Iterator<unknown> | undefined;
}

/** The cache is kept apart, since a map may be read while it is frozen or behind a reactive proxy. */
const heads = /* @__PURE__ */ new WeakMap<object, Head | undefined>();

/** A Map of any size, whose iterators are live, and which stays linear when used as a queue. */
export class OrderedMap {
  /** Stands for this map in `heads`. A proxy hands out a frozen object as it is. */
  private readonly id = Object.freeze({});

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
    const head = heads.get(this.id);
    if (head && this.has(head.key)) head.rest = undefined;
    else if (head) this.takeHeadFrom(head.rest);
    return true;
  }

  clear(): void {
    for (const map of this.maps()) map.clear();
    heads.delete(this.id);
  }

  *values(): Generator {
    const head = heads.get(this.id) ?? this.takeHeadFrom(this.keys());
    if (!head) return;
    yield this.get(head.key);

    let isAtHead = heads.get(this.id) === head;
    for (const map of this.maps()) {
      for (const value of map.values()) {
        if (isAtHead) isAtHead = false;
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

  private takeHeadFrom(keys: Iterator<unknown> | undefined): Head | undefined {
    const next = keys?.next();
    const head = next && !next.done ? { key: next.value, rest: keys } : undefined;
    heads.set(this.id, head);
    return head;
  }
}
