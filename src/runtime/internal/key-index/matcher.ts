/** What the index needs to know of one kind of key. */
export interface Matcher {
  /** Keys that match hash alike. `willStore` is false for a key that is only looked up. */
  hash(key: unknown, willStore: boolean): number;

  matches(candidate: unknown, kept: unknown): boolean;

  /**
   * Is shown two keys that hashed alike but did not match. Returns true if it changed its hash to
   * tell them apart, in which case every stored key has to be hashed again.
   */
  learnFrom(candidate: unknown, kept: unknown): boolean;

  /** Lets go of any key that it holds on to. Every stored key has to be hashed again. */
  forgetKeys(): void;
}
