/**
 * A generator that is closed before its first `next` runs no code, and would leave its source open.
 * So each one here is first advanced to a `yield` of its own, from where it can clean up.
 */

export const DROPPED = Symbol();

/** Gives what to yield for an item, or `DROPPED`. */
type Sift = (item: unknown) => unknown;

export function filterLazily(source: Iterable<unknown>, sift: Sift): Generator {
  function* filter(): Generator {
    let pulled = false;
    try {
      yield;
      pulled = true;
      for (const item of source) {
        const result = sift(item);
        if (result !== DROPPED) yield result;
      }
    } finally {
      if (!pulled) source[Symbol.iterator]().return?.();
    }
  }
  const iterator = filter();
  iterator.next();
  return iterator;
}

export function filterLazilyAsync(source: AsyncIterable<unknown>, sift: Sift): AsyncGenerator {
  async function* filter(): AsyncGenerator {
    let pulled = false;
    try {
      yield;
      pulled = true;
      for await (const item of source) {
        const result = sift(item);
        if (result !== DROPPED) yield result;
      }
    } finally {
      if (!pulled) await closeUnread(source);
    }
  }
  const iterator = filter();
  void iterator.next();
  return iterator;
}

async function closeUnread(
  source: AsyncIterable<unknown> & { destroy?: () => void },
): Promise<void> {
  await source[Symbol.asyncIterator]().return?.();
  // A Node stream's own iterator is such a generator, so the stream has to be told directly.
  if ('pipe' in source) source.destroy?.();
}
