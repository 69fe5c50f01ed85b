import { isObject } from '../values/kind-of-value.ts';

/** An open source of items. It can be closed at any time, even while a `next` is pending. */
export interface AsyncSource {
  next(): PromiseLike<IteratorResult<unknown>>;
  close(): Promise<void>;
}

interface WebStream {
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

type NodeStream = AsyncIterable<unknown> & { destroy?: () => void; method?: unknown };

/** Gives a function that opens an asynchronous source, or `undefined` if `items` is not one. */
export function asyncOpener(items: unknown): (() => AsyncSource) | undefined {
  if (!isObject(items)) return undefined;
  // Each member is checked before it is relied on.
  const source = items as NodeStream & WebStream;
  const isAsyncIterable = typeof source[Symbol.asyncIterator] === 'function';
  // Some browsers cannot iterate a web stream, and elsewhere its iterator waits for a pending read.
  if (typeof source.getReader === 'function' && (!isAsyncIterable || 'pipeTo' in source)) {
    return () => openWebStream(source);
  }
  return isAsyncIterable ? () => openIterable(source) : undefined;
}

function openIterable(source: NodeStream): AsyncSource {
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async close() {
      const closed = iterator.return?.();
      // A Node stream's iterator is a generator, which cannot clean up before its first read or
      // during one, so the stream is told directly. That would cost a server's request its reply.
      if ('pipe' in source && !isServerRequest(source)) source.destroy?.();
      await closed;
    },
  };
}

function isServerRequest(stream: NodeStream): boolean {
  return 'httpVersion' in stream && typeof stream.method === 'string';
}

function openWebStream(stream: WebStream): AsyncSource {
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
    async close() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
    },
  };
}
