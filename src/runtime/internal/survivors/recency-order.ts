import { NONE } from '../key-index/hash-chains.ts';

/** Key numbers in the order of their last sighting: a doubly linked list, kept in two arrays. */
export class RecencyOrder {
  oldest = NONE;
  private newest = NONE;
  private readonly older: number[] = [];
  private readonly newer: number[] = [];

  /** Makes a number the newest. One that was never seen must be the next in line. */
  see(number: number): void {
    if (number < this.older.length) this.remove(number);
    this.join(this.newest, number);
    this.join(number, NONE);
  }

  remove(number: number): void {
    this.join(this.older[number] ?? NONE, this.newer[number] ?? NONE);
  }

  /** Oldest first. */
  toArray(): number[] {
    const numbers: number[] = [];
    for (let number = this.oldest; number !== NONE; number = this.newer[number] ?? NONE) {
      numbers.push(number);
    }
    return numbers;
  }

  private join(older: number, newer: number): void {
    if (older === NONE) this.oldest = newer;
    else this.newer[older] = newer;
    if (newer === NONE) this.newest = older;
    else this.older[newer] = older;
  }
}
