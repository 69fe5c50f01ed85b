import { isObject } from '../values/kind-of-value.ts';

interface WebStream {
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Gives `undefined` for a source that is not asynchronous. */
export function toAsyncIterable(source: unknown): AsyncIterable<unknown> | undefined {
  if (!isObject(source)) return undefined;
  // Both members are checked before they are relied on.
  const stream = source as AsyncIterable<unknown> & WebStream;
  if (typeof stream[Symbol.asyncIterator] === 'function') return stream;
  if (typeof stream.getReader !== 'function') return undefined;
  return { [Symbol.asyncIterator]: () => readWebStream(stream) };
}

/** For browsers whose streams are not async iterable. */
function readWebStream(stream: WebStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    async next() {
      let done = true;
      try {
        const result = await reader.read();
        done = result.done === true;
        return result;
      } finally {
        if (done) reader.releaseLock();
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}
