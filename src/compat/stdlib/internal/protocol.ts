/** Any iterator, down to a bare `{ next }` whose last result has no `value`. */
// eslint-disable-next-line @typescript-eslint/consistent-type-definitions -- a user's declaration file can spell out an alias, but not an interface
export type Source<T> = {
  next(): IteratorResult<T, unknown> | { done: boolean; value?: T };
};

/** A lazy result. Its `return` also closes the iterators that it reads from. */
export interface StdlibIterator<T> {
  next(): IteratorResult<T, undefined>;
  return<Value = undefined>(value?: Value): IteratorResult<T, Value>;
  [Symbol.iterator](): StdlibIterator<T>;
}

/** A source as the code here reads it. */
export type Input<T> = Iterator<T, unknown> & Partial<Iterable<T>>;

/** Gives the next result. It is never called again once it has said `done`. */
export type Pull<T> = () => IteratorResult<T, unknown>;

/** As in stdlib, a last result has no `value` unless there is one to give. */
export function done(): IteratorReturnResult<undefined> {
  return { done: true } as IteratorReturnResult<undefined>;
}

/** Wraps the iterator protocol around `start`, which sets up the state of one pass over `inputs`. */
export function createIterator<T, const Inputs extends readonly Input<unknown>[]>(
  inputs: Inputs,
  start: (inputs: Inputs) => Pull<T>,
): StdlibIterator<T> {
  const pull = start(inputs);
  const unclosed = [...inputs];
  let finished = false;

  function close(): void {
    finished = true;
    try {
      unclosed.shift()?.return?.();
    } finally {
      if (unclosed.length > 0) close();
    }
  }

  const iterator: StdlibIterator<T> = {
    next() {
      if (finished) return done();
      try {
        const result = pull();
        if (result.done) finished = true;
        // A generator's return value is passed on, but typing it would make every `value` unknown.
        return result as IteratorResult<T, undefined>;
      } catch (error) {
        try {
          // A `for...of` does not close an iterator whose `next` threw.
          close();
        } catch {
          // The first error is the cause.
        }
        throw error;
      }
    },
    return<Value>(...given: [Value?]) {
      close();
      // With nothing given, `Value` is `undefined`.
      return (given.length > 0 ? { value: given[0], done: true } : done()) as IteratorResult<
        T,
        Value
      >;
    },
    [Symbol.iterator]() {
      // stdlib's own iterators start over in each loop. A generator cannot, and so goes on.
      const restarted = inputs.map((input) => input[Symbol.iterator]?.() ?? input);
      if (restarted.some((input, index) => input === inputs[index])) return iterator;
      // Each input has been replaced by another iterator over the same values.
      return createIterator(restarted as readonly Input<unknown>[] as Inputs, start);
    },
  };
  return iterator;
}
