import { EventEmitter, on, once } from 'node:events';
import { createServer, request } from 'node:http';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { deepEqual, lazyUniqueBy } from '../../src/index.ts';

/** An endless source of 0, 0, 1, 1, ... that records how it is used. */
function endless() {
  const source = {
    pulled: 0,
    closed: 0,
    [Symbol.iterator]: () => source,
    next: () => ({ done: false, value: { id: source.pulled++ >> 1 } }),
    return: () => ({ done: !!++source.closed }),
  };
  return source;
}

const fail = () => {
  throw new Error('failed');
};

async function collect(iterator) {
  const items = [];
  for await (const item of iterator) items.push(item);
  return items;
}

describe('an iterable', () => {
  test('is pulled on demand and closed on early exit', () => {
    const source = endless();
    const unique = lazyUniqueBy(source, 'id');
    expect(source.pulled).toBe(0);
    const [first, second] = unique;
    expect([first, second]).toEqual([{ id: 0 }, { id: 1 }]);
    expect(source).toMatchObject({ pulled: 3, closed: 1 });
  });

  test('is closed before the first pull, and when a callback throws', () => {
    const [unread, failing] = [endless(), endless()];
    lazyUniqueBy(unread).return();
    expect(() => lazyUniqueBy(failing, fail).next()).toThrow('failed');
    expect([unread.closed, failing.closed]).toEqual([1, 1]);
  });

  test.each([{ window: 5 }, { ttl: 1 }])('with %o, old keys are let go', async (limit) => {
    setFlagsFromString('--expose-gc');
    const unique = lazyUniqueBy(endless(), { equals: deepEqual, ...limit });
    const first = new WeakRef(unique.next().value);
    // A consumer may change an item after it was let through.
    first.deref().id = 'changed';
    await new Promise((resolve) => setTimeout(resolve, 10));
    for (let count = 0; count < 10; count++) unique.next();
    runInNewContext('gc')();
    expect(first.deref()).toBeUndefined();
    expect(unique.next().done).toBe(false);
  });
});

describe('a quiet asynchronous source', () => {
  const done = { done: true, value: undefined };

  test('is closed at once, though a pull is pending', async () => {
    const bus = new EventEmitter();
    const unique = lazyUniqueBy(on(bus, 'x'), 0);
    const pending = [unique.next(), unique.next()];
    expect(await Promise.all([...pending, unique.return()])).toEqual([done, done, done]);
    expect(bus.listenerCount('x')).toBe(0);
  });

  test('answers pulls in the order they were made', async () => {
    const bus = new EventEmitter();
    const unique = lazyUniqueBy(on(bus, 'x'), 0);
    const pending = [unique.next(), unique.next()];
    for (const id of [1, 1, 2]) bus.emit('x', id);
    expect((await Promise.all(pending)).map(({ value }) => value)).toEqual([[1], [2]]);
    await expect(unique.throw(new Error('stop'))).rejects.toThrow('stop');
    expect([bus.listenerCount('x'), await unique.next()]).toEqual([0, done]);
  });
});

describe('a Node pipeline', () => {
  const dedupe = (source) => lazyUniqueBy(source, 'id');
  const sink = (write) => new Writable({ objectMode: true, highWaterMark: 1, write });

  test('passes the survivors on', async () => {
    const source = Readable.from([{ id: 1 }, { id: 1 }, { id: 2 }]);
    expect(await pipeline(source, dedupe, collect)).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test('stops pulling while the sink is busy, and closes the source when the sink fails', async () => {
    const source = endless();
    const stream = Readable.from(source, { highWaterMark: 1 });
    let finishWrite;
    const done = pipeline(
      stream,
      dedupe,
      sink((_item, _encoding, callback) => (finishWrite = callback)),
    );
    for (let turn = 0; turn < 20; turn++) await tick();
    expect(source.pulled).toBeGreaterThan(0);
    expect(source.pulled).toBeLessThan(10);
    finishWrite(new Error('disk full'));
    await expect(done).rejects.toThrow('disk full');
    expect(stream.destroyed).toBe(true);
  });

  test('rejects with an error of the source or of a callback', async () => {
    await expect(pipeline(new Readable({ read: fail }), dedupe, collect)).rejects.toThrow('failed');
    const stream = Readable.from(endless());
    await expect(collect(lazyUniqueBy(stream, fail))).rejects.toThrow('failed');
    expect(stream.destroyed).toBe(true);
  });

  test.each([0, 1])('is destroyed by an exit after %i items', async (count) => {
    const stream = new PassThrough();
    stream.write('a');
    const unique = lazyUniqueBy(stream);
    if (count) await unique.next();
    await unique.return();
    expect(stream.destroyed).toBe(true);
  });
});

test.each([0, 1])('a server can reply after leaving a request at %i items', async (count) => {
  const server = createServer(async (body, response) => {
    const unique = lazyUniqueBy(body);
    if (count) await unique.next();
    await unique.return();
    response.writeHead(413).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  try {
    upload.write('the first of many chunks');
    const [reply] = await once(upload, 'response');
    expect(reply.statusCode).toBe(413);
  } finally {
    upload.destroy();
    server.close();
  }
});

describe.each([
  ['a web stream', (stream) => stream],
  [
    'a web stream that is not async iterable',
    (stream) => ({ getReader: () => stream.getReader() }),
  ],
])('%s', (_name, expose) => {
  test.each([0, 2])('is pulled on demand and cancelled after %i items', async (count) => {
    const source = endless();
    const stream = new ReadableStream(
      { pull: (controller) => controller.enqueue(source.next().value), cancel: source.return },
      { highWaterMark: 0 },
    );
    const unique = lazyUniqueBy(expose(stream), 'id');
    for (let id = 0; id < count; id++) expect((await unique.next()).value).toEqual({ id });
    await tick();
    await unique.return();
    expect(source).toMatchObject({ pulled: count && 3, closed: 1 });
    expect(stream.locked).toBe(false);
  });

  test('ends with its source, or with its error', async () => {
    const stream = ReadableStream.from([1, 1, 2]);
    expect(await collect(lazyUniqueBy(expose(stream)))).toEqual([1, 2]);
    expect(stream.locked).toBe(false);
    const broken = expose(new ReadableStream({ pull: fail }));
    await expect(collect(lazyUniqueBy(broken))).rejects.toThrow('failed');
  });
});
