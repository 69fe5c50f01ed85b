/**
 * `rehearse.ts` gives `toJSON` views of objects, which drop writes. The methods of a Map or a Set run
 * on the real collection, so they would hand out its real members, and `delete users.get(1).password`
 * would change one. The methods made here hand out views instead.
 */

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Views {
  readonly viewOf: (value: unknown) => unknown;
  /** The object behind a view, which is what the collection has as a key. */
  readonly originalOf: (value: unknown) => unknown;
}

const ITERATING: readonly PropertyKey[] = ['keys', 'values', 'entries', Symbol.iterator];

export function viewingMethod(
  collection: object,
  name: PropertyKey,
  method: Method,
  { viewOf, originalOf }: Views,
): Method {
  if (name === 'forEach') {
    return (callback, self) =>
      method.call(collection, (...args: unknown[]) =>
        // Like the built-in, this throws on a callback that is no function.
        (callback as Method).apply(self, args.map(viewOf)),
      );
  }
  if (ITERATING.includes(name)) {
    // These four give an iterator.
    return () => Array.from(method.call(collection) as Iterable<unknown>, viewOf).values();
  }
  return (...args) => viewOf(method.apply(collection, args.map(originalOf)));
}
