import type { Readable, Writable } from 'node:stream';

/** The client's side of JSON-RPC, framed as the Language Server Protocol frames it. */
export function connect(input: Readable, output: Writable) {
  const pending = new Map();
  let lastId = 0;
  let unread = Buffer.alloc(0);

  function send(message: object) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  function receive({ id, method, result, error }) {
    if (method !== undefined) {
      // The server waits for an answer to each request of its own.
      if (id !== undefined) send({ id, result: null });
      return;
    }
    const { resolve, reject } = pending.get(id);
    pending.delete(id);
    if (error) reject(new Error(error.message));
    else resolve(result);
  }

  input.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 64));
      if (!header) return;
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) return;
      receive(JSON.parse(unread.toString('utf8', header[0].length, end)));
      unread = unread.subarray(end);
    }
  });
  input.on('close', () => {
    for (const { reject } of pending.values()) reject(new Error('The language server exited'));
  });

  return {
    notify: (method: string, params?: object) => send({ method, params }),
    request: (method: string, params?: object) =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, { resolve, reject });
        send({ id: lastId, method, params });
      }),
  };
}
