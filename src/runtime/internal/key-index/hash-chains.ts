/**
 * A hash table of entry numbers, which knows nothing of keys. Entries whose hashes fall in one
 * bucket form a chain, oldest first. It all lives in one typed array, since each such array takes
 * as long to allocate as fifty lookups:
 *
 *     | one cell for each bucket | two cells for each entry          |
 *     | link to its oldest entry | link to the next entry, full hash |
 *
 * A link holds an entry's number plus 1, so that a new array, which is all zeros, is empty.
 */

/** Stands for no entry. */
export const NONE = -1;

const CELLS_PER_ENTRY = 2;

export class HashChains {
  private readonly cells: Int32Array;

  /** `capacity` is the number of entries and of buckets, and must be a power of two. */
  constructor(readonly capacity: number) {
    this.cells = new Int32Array(capacity * (1 + CELLS_PER_ENTRY));
  }

  /** The oldest entry in the chain of this hash. */
  first(hash: number): number {
    return this.follow(this.bucketCell(hash));
  }

  next(entry: number): number {
    return this.follow(this.linkCell(entry));
  }

  hashOf(entry: number): number {
    return this.cells[this.linkCell(entry) + 1] ?? 0;
  }

  /** Puts an entry in its chain after `previous`, or at the front if that is `NONE`. */
  insert(entry: number, hash: number, previous: number): void {
    const link = this.cellAfter(previous, hash);
    this.point(this.linkCell(entry), this.follow(link));
    this.cells[this.linkCell(entry) + 1] = hash;
    this.point(link, entry);
  }

  remove(entry: number): void {
    let link = this.bucketCell(this.hashOf(entry));
    while (this.follow(link) !== entry) link = this.linkCell(this.follow(link));
    this.point(link, this.next(entry));
  }

  clear(): void {
    this.cells.fill(0, 0, this.capacity);
  }

  private cellAfter(previous: number, hash: number): number {
    return previous === NONE ? this.bucketCell(hash) : this.linkCell(previous);
  }

  private bucketCell(hash: number): number {
    return hash & (this.capacity - 1);
  }

  private linkCell(entry: number): number {
    return this.capacity + entry * CELLS_PER_ENTRY;
  }

  private follow(link: number): number {
    return (this.cells[link] ?? 0) - 1;
  }

  private point(link: number, entry: number): void {
    this.cells[link] = entry + 1;
  }
}
