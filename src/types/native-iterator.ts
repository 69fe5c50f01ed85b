// Only the main entry imports this file, and not through `index.ts`. In a chunk that the entries
// share, the type would be exported under a name that a user's declaration file cannot import.

/** An iterator with the helpers that the project's `lib` gives a Set's. Its last value stays untyped. */
export type NativeIterator<T> = IterableIterator<T> & ReturnType<Set<T>['values']>;
