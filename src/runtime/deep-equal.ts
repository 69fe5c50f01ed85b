import { deepEquality, type Equality } from './internal/deep/deep-equality.ts';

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
export const deepEqual: Equality = /* @__PURE__ */ deepEquality();
