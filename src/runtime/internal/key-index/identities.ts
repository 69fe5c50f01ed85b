/** V8's Map throws past 2^24 entries. */
const MAX_MAP_SIZE = 2 ** 23;

/**
 * Gives objects and symbols serial numbers to stand in for a hash, which only the engine can take
 * of them. A WeakMap would need no emptying, but slows to a crawl past two million entries.
 */
export class Identities {
  private readonly fullMaps: Map<unknown, number>[] = [];
  private newest = new Map<unknown, number>();
  private count = 0;

  /** Gives 0 for a value that has no serial number, unless `assign` says to give it one. */
  serialOf(value: unknown, assign: boolean): number {
    let serial = this.newest.get(value);
    for (const map of this.fullMaps) serial ??= map.get(value);
    if (serial !== undefined || !assign) return serial ?? 0;

    if (this.newest.size === MAX_MAP_SIZE) {
      this.fullMaps.push(this.newest);
      this.newest = new Map();
    }
    this.count++;
    this.newest.set(value, this.count);
    return this.count;
  }
}
