import type { Plan } from '../arguments/plan.ts';
import { asResult } from '../survivors/keep.ts';
import type { AsyncSource } from './async-source.ts';

/** A call of `next` that has not been answered yet. */
interface Request {
  readonly resolve: (result: IteratorResult<unknown>) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Gives the items of an asynchronous source that pass a test. It is not an async generator, because
 * one of those cannot be closed while it waits: on a quiet source, `return` would hang for ever.
 */
export function filterAsync(
  plan: Plan,
  open: () => AsyncSource,
  passes: (item: unknown) => boolean,
): AsyncIterableIterator<unknown> {
  const requests: Request[] = [];
  let source: AsyncSource | undefined;
  let isFinished = false;

  /** Pulls one item at a time, for as long as any request is waiting. */
  async function serve(): Promise<void> {
    try {
      source ??= open();
      while (requests.length > 0) {
        const result = await source.next();
        if (isFinished) return;
        if (result.done) finish();
        else offer(result.value);
      }
    } catch (error) {
      requests.shift()?.reject(error);
      finish();
    }
  }

  function offer(item: unknown): void {
    try {
      if (passes(item)) requests.shift()?.resolve({ done: false, value: asResult(plan, item) });
    } catch (error) {
      const failed = requests.shift();
      // As in `for await`, the callback's error wins over one from closing the source.
      void close()
        .catch(ignore)
        .then(() => failed?.reject(error));
    }
  }

  function finish(): void {
    isFinished = true;
    for (const { resolve } of requests.splice(0)) resolve({ done: true, value: undefined });
  }

  async function close(): Promise<void> {
    if (isFinished) return;
    const isPulling = requests.length > 0;
    finish();
    const closed = (source ?? open()).close();
    // A source that is itself a generator closes only after its pull, which may never end.
    if (isPulling) closed.catch(ignore);
    else await closed;
  }

  const iterator: AsyncIterableIterator<unknown> = {
    next: () =>
      new Promise((resolve, reject) => {
        requests.push({ resolve, reject });
        if (isFinished) finish();
        else if (requests.length === 1) void serve();
      }),
    async return(value?: unknown) {
      await close();
      return { done: true, value: await value };
    },
    async throw(error: unknown) {
      await close().catch(ignore);
      throw error;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  // Where the engine has `await using`, async generators support it, so this does too.
  const dispose: unknown = Reflect.get(Symbol, 'asyncDispose');
  return typeof dispose === 'symbol' ? Object.assign(iterator, { [dispose]: close }) : iterator;
}

function ignore(): void {
  // The caller has an answer already, and nobody is left to tell.
}
