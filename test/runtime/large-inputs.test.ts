import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import _ from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import {
  deepEqual,
  differenceOf,
  groupsBy,
  lazyUniqueBy,
  uniqueBy,
  UniqueSet,
} from '../../src/index.ts';

const COUNT = 3000;
const padded = (n) => String(n).padStart(6, '0');
const withMark = (text, at, mark) => text.slice(0, at) + mark + text.slice(at + mark.length);
const BLANK_TEXT = '.'.repeat(300);

/** The keys that native Maps and Sets are given while a function runs. */
function nativeKeysOf(run) {
  const keys = [];
  const { set } = Map.prototype;
  const { add } = Set.prototype;
  Map.prototype.set = function (key, value) {
    keys.push(key);
    return set.call(this, key, value);
  };
  Set.prototype.add = function (key) {
    keys.push(key);
    return add.call(this, key);
  };
  try {
    run();
  } finally {
    Map.prototype.set = set;
    Set.prototype.add = add;
  }
  return keys;
}

const ROUTES = [
  ['uniqueBy', (keys) => uniqueBy(keys)],
  ["keep: 'last'", (keys) => uniqueBy(keys, { keep: 'last' })],
  ['several keys', (keys) => uniqueBy(keys, [(key) => key, (key) => key])],
  ['differenceOf', (keys) => differenceOf([keys, ['other', 0.25]])],
  ['UniqueSet', (keys) => [...new UniqueSet(keys)]],
  ['a window', (keys) => [...lazyUniqueBy(keys, { window: 2 * COUNT })]],
];

describe.each(ROUTES)('%s', (_route, dedupe) => {
  test.each([
    [
      'strings that differ elsewhere than the first few',
      (n) => withMark(BLANK_TEXT, n < 100 ? 10 : 150, padded(n)),
    ],
    [
      'strings that end before the sample',
      (n) => (n < 100 ? withMark(BLANK_TEXT, 200, padded(n)) : padded(n).repeat(4)),
    ],
    ['integers that share a slot', (n) => n << 16],
    ['integers beyond 32 bits', (n) => (n - 1000) * 2 ** 32 + (n % 3)],
    ['integers at the edge of exactness', (n) => (n % 2 ? 1 : -1) * (2 ** 53 - 1000 + n)],
    ['fractions', (n) => n / 8 + 0.0625],
    ['keys of every kind', (n) => [n, `${n}`, BigInt(n), padded(n).repeat(5), Symbol(), {}][n % 6]],
  ])('tells apart %s', (_name, make) => {
    const keys = _.times(COUNT, make);
    const twice = [...keys, NaN, ...keys, NaN];
    expect(dedupe(twice)).toEqual([...new Set(twice)]);
  });

  test('gives a native collection nothing that it would hash badly', () => {
    const keys = _.times(40, (n) => [
      BigInt(n) << 64n,
      (BigInt(n) << 64n).toString(16) + '0',
      String(n).padStart(17_000 + (n % 2) * 16_000, 'x'),
    ]).flat();
    const given = nativeKeysOf(() => expect(dedupe([...keys, ...keys]).length).toBe(keys.length));
    expect(given.length).toBeGreaterThan(keys.length / 2);
    expect(given.filter((key) => typeof key === 'bigint' || key?.length > 16_383)).toEqual([]);
  });

  test('gives a native collection no integer as it is, since those can be chosen to collide', () => {
    const keys = _.times(200, (n) => (n + 1) * 2 ** 28 + 1);
    const given = nativeKeysOf(() => dedupe(keys));
    expect(given.length).toBeGreaterThan(100);
    expect(given).not.toContain(keys[150]);
  });
});

test('a set that is used as a queue does not start a native iterator for each item', () => {
  const queue = new UniqueSet(_.range(COUNT));
  const starts = ['keys', 'values', 'entries'].map((name) => vi.spyOn(Map.prototype, name));
  const served = [];
  while (queue.size > 0) {
    const [oldest] = queue;
    queue.delete(oldest);
    if (served.push(oldest) <= COUNT) queue.add(oldest + COUNT);
  }
  const started = _.sumBy(starts, ({ mock }) => mock.calls.length);
  vi.restoreAllMocks();
  expect(served).toEqual(_.range(2 * COUNT));
  expect(started).toBeLessThan(5);
});

test.each([
  [undefined, undefined],
  ['id', undefined],
  [['owner', 'id'], undefined],
  [undefined, { equals: deepEqual }],
])('what is deleted from a set by %o, %o can be collected at once', async (by, options) => {
  setFlagsFromString('--expose-gc');
  const set = new UniqueSet([], by, options);
  const add = (id) => {
    const row = { id, owner: {} };
    set.add(row);
    return [new WeakRef(row), new WeakRef(row.owner)];
  };
  const references = _.times(3, add);
  set.values().next();
  _.range(3, 100).forEach(add);
  for (const [row, owner] of [references[0], references[2]]) {
    set.delete(row.deref());
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect([row.deref(), owner.deref()]).toEqual([undefined, undefined]);
  }
  expect(set.size).toBe(98);
});

test('more keys than a Set can hold', () => {
  // The built package runs in a process of its own, which is several times faster than in here.
  const program = `
    import { uniqueBy } from 'typed-unique';
    const keys = new Int32Array(2 ** 24 + 3).map((_, index) => index % (2 ** 24 + 1));
    console.log(String(uniqueBy(keys).length));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], options);
  expect(output).toBe(`${2 ** 24 + 1}\n`);
});

test("position: 'last' holds over a long list in which one key repeats often", () => {
  const keys = _.times(40_000, (n) => (n % 2 ? 'hot' : (n * 7919) % 3001));
  const expected = [...new Set(keys.toReversed())].reverse();
  expect(uniqueBy(keys, { position: 'last' })).toEqual(expected);
  expect(_.map(groupsBy(keys, { position: 'last' }), 'key')).toEqual(expected);
});

test('seeding keeps the integers at the edges of exactness apart', async () => {
  vi.resetModules();
  const random = vi.spyOn(Math, 'random').mockReturnValue(2 ** -30);
  const seededWithOne = await import('../../src/index.ts');
  random.mockRestore();
  const edges = [-1, 1].flatMap((sign) => [-2, -1, 0, 2].map((step) => sign * (2 ** 53 + step)));
  expect(seededWithOne.uniqueBy(edges)).toEqual(edges);
});
