/** V8's Set and Map throw past 2^24 entries, and past half of that once some were deleted. */
const MAX_NATIVE_SIZE = 2 ** 23;

/**
 * Whether a native Set of this size is the place for a new key. V8 hashes only the length of a very
 * long string and only the lowest 64 bits of a bigint, which makes lookups among them quadratic.
 */
export function suitsNativeSet(key: unknown, size: number): boolean {
  return (
    size < MAX_NATIVE_SIZE &&
    (typeof key === 'string' ? key.length < 2 ** 14 : typeof key !== 'bigint')
  );
}
