/** A union-find over the numbers from 0. The root of each set is its smallest member. */
export class DisjointSets {
  private readonly parents: number[] = [];

  /** Gives the next number, in a set of its own. */
  add(): number {
    return this.parents.push(this.parents.length) - 1;
  }

  rootOf(member: number): number {
    const { parents } = this;
    let current = member;
    // Each step skips a generation and records the shortcut, which keeps chains short.
    while (parents[current] !== current) {
      const grandparent = parents[parents[current] ?? 0] ?? 0;
      parents[current] = grandparent;
      current = grandparent;
    }
    return current;
  }

  join(a: number, b: number): void {
    const rootOfA = this.rootOf(a);
    const rootOfB = this.rootOf(b);
    this.parents[Math.max(rootOfA, rootOfB)] = Math.min(rootOfA, rootOfB);
  }
}
