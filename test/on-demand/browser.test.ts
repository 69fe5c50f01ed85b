import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';

const HTML = '<!doctype html><output></output><script type="module" src="/page.js"></script>';

function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to its path.');
  return path;
}

async function servePage() {
  const { outputFiles } = buildSync({
    entryPoints: [join(import.meta.dirname, 'page.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === '/page.js';
    response.writeHead(200, {
      'Content-Type': isScript ? 'text/javascript' : 'text/html',
      'Content-Security-Policy': "default-src 'none'; script-src 'self'",
    });
    response.end(isScript ? outputFiles[0].text : HTML);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test('the bundled runtime works in Chromium, on a page that forbids eval', async () => {
  const url = await servePage();
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const failure = new Promise((_resolve, reject) => page.on('pageerror', reject));
  const result = page.goto(url).then(() => page.locator('output:not(:empty)').textContent());

  expect(JSON.parse(await Promise.race([failure, result]))).toEqual({
    evalIsForbidden: true,
    byPath: 1000,
    byTwoKeys: 1000,
    byValue: 1000,
    inSet: 2,
    byMethod: 2,
    urls: 1,
    elements: 2,
    acrossFrames: 1,
    streamed: ['a', 'b', 'c'],
  });
});
