import { deepEquality } from './internal/deep/deep-equality.ts';

/**
 * Compares by value, at any depth and through cycles. As `equals`, it deduplicates in linear time.
 * An object whose state it cannot see, such as a promise, equals only itself. A key must not change
 * while a set or a stream remembers it.
 *
 * @example
 * ```ts
 * uniqueBy([{ tags: ['a'] }, { tags: ['a'] }], { equals: deepEqual }); // => [{ tags: ['a'] }]
 * ```
 */
// The type is written out, because a user's declaration file could not name an interface of ours.
export const deepEqual: {
  /**
   * Compares by value, at any depth and through cycles.
   *
   * @param a Any value.
   * @param b The value to compare it with.
   * @example
   * ```ts
   * deepEqual({ tags: new Set(['a']) }, { tags: new Set(['a']) }); // => true
   * ```
   */
  (a: unknown, b: unknown): boolean;
  /** Gives a number on which equal values agree. It differs from one process to the next. */
  readonly hash: (value: unknown) => number;
} = /* @__PURE__ */ deepEquality();
