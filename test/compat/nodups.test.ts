import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import nodups, { polyfill } from '../../src/compat/nodups/index.ts';

/** The positions of the survivors, which tell equal objects apart. */
const kept = (items, options?) => nodups(items, options).map((item) => items.indexOf(item));

const bare = (fields) => Object.assign(Object.create(null), fields);

const pairwise = (items, same) =>
  // eslint-disable-next-line typed-unique/prefer-unique-by -- the model must not use what it checks
  items.reduce((all, item) => (all.some((each) => same(each, item)) ? all : [...all, item]), []);

describe('with no options', () => {
  test('compares deeply and keeps the first', () => {
    expect(kept(Object.freeze([{ a: [1] }, 7, { a: ['1'] }, { a: [1] }, 7]))).toEqual([0, 1, 2]);
    expect(nodups([-0, NaN, 0, NaN])).toEqual([-0, NaN]);
    expect(nodups(new Array(2))).toStrictEqual([undefined]);
  });

  test('gives a new array', () => {
    const empty = [];
    expect(nodups(empty)).toEqual([]);
    expect(nodups(empty)).not.toBe(empty);
  });

  test.each([undefined, null, 'aa', 5, new Set([1]), { length: 1 }])('%o gives []', (value) => {
    expect(nodups(value)).toEqual([]);
  });

  test('leaves out what an item inherits from a plain object', () => {
    const derived = Object.assign(Object.create({ theme: 'dark' }), { a: 1 });
    expect(kept([derived, { a: 1 }, bare({ a: 1 }), { a: 1, theme: 'dark' }])).toEqual([0, 3]);
  });

  test('keeps instances whose state is private', () => {
    class Secret {
      #value;
      constructor(value) {
        this.#value = value;
      }
      read() {
        return this.#value;
      }
    }
    const secrets = [new Secret(1), new Secret(2)];
    expect([kept(secrets), kept(secrets, { skip: 'id' })]).toEqual([
      [0, 1],
      [0, 1],
    ]);
  });

  test('can be given to map', () => {
    expect(
      [
        [1, 1],
        [2, 2],
      ].map(nodups),
    ).toEqual([[1], [2]]);
  });
});

describe('inplace', () => {
  test('changes and returns the array, at any size', () => {
    const items = Array.from({ length: 250_000 }, (_, index) => index % 200_000);
    expect(nodups(items, { inplace: true })).toBe(items);
    expect([items.length, items.at(-1)]).toEqual([200_000, 199_999]);
  });

  test('leaves the array whole if compare throws', () => {
    const items = [1, 1, 2];
    const compare = (a, b) => a === b || b.missing.key;
    expect(() => nodups(items, { inplace: true, compare })).toThrow(TypeError);
    expect(items).toEqual([1, 1, 2]);
  });
});

const primitive = fc.constantFrom(
  ...[0, -0, 1, 16, NaN, Infinity, 0n, 1n, 2n ** 64n, 2 ** 64, true, false, null, undefined],
  ...['', ' ', '0', '1', '1.0', '0x10', 'a', 'b', 'NaN', 'Infinity', String(2n ** 64n)],
  Symbol.iterator,
);

describe('compare', () => {
  test('a function gets each kept item, oldest first, and then the candidate', () => {
    const compare = vi.fn((a, b) => (b - a < 5 ? 'close' : ''));
    expect(nodups([1, 10, 12], { compare })).toEqual([1, 10]);
    expect(compare.mock.calls).toEqual([
      [1, 10],
      [1, 12],
      [10, 12],
    ]);
  });

  test.each([
    ['===', (a, b) => a === b],
    ['==', (a, b) => a == b],
  ])('%s agrees with the operator', (compare, same) => {
    const object = fc.constantFrom([], [], [1], {}, new Date(0), Math.abs, null, undefined);
    const lists = [primitive, object, fc.oneof(primitive, object)].map((item) => fc.array(item));
    fc.assert(
      fc.property(fc.oneof(...lists), (items) => {
        expect(nodups(items, { compare })).toEqual(pairwise(items, same));
      }),
      { numRuns: 500 },
    );
  });

  test('overrides by, skip and strict', () => {
    const options = { compare: '===', by: 'a', skip: 'a', strict: false };
    expect(kept([{ a: 1 }, { a: 1 }, 1, '1'], options)).toEqual([0, 1, 2, 3]);
  });
});

describe('strict: false', () => {
  const strict = false;

  test('compares primitives with == at any depth', () => {
    const items = [0, '', false, NaN, NaN, { a: 1 }, { a: '1' }];
    expect(nodups(items, { strict })).toEqual([0, NaN, { a: 1 }]);
    expect(kept([[{ a: [null] }], [{ a: [undefined] }], [{ a: [0] }]], { strict })).toEqual([0, 2]);
  });

  test('agrees with comparing every pair, although == is not transitive', () => {
    const same = ([a], [b]) => a == b || Object.is(a, b);
    fc.assert(
      fc.property(fc.array(fc.tuple(primitive)), (items) => {
        expect(nodups(items, { strict })).toEqual(pairwise(items, same));
      }),
      { numRuns: 500 },
    );
  });

  test('converts no object or function', () => {
    const items = ['a', 'b', [], '', Math.abs, Math.max, Promise.resolve(), '[object Promise]'];
    expect(nodups(items, { strict })).toEqual(items);
  });

  test('applies to by and skip', () => {
    const items = [
      { a: 1, b: 1 },
      { a: '1', b: 2 },
      { a: 2, b: 3 },
    ];
    expect(kept(items, { strict, by: 'a' })).toEqual([0, 2]);
    expect(kept(items, { strict, skip: 'b' })).toEqual([0, 2]);
  });
});

describe('sorted', () => {
  const sorted = true;

  test('compares with the last kept item only', () => {
    expect(kept([[1], [1], [2], [1]], { sorted })).toEqual([0, 2, 3]);
    expect(nodups([1, 2, 3, 4], { sorted, compare: (a, b) => b - a === 1 })).toEqual([1, 3]);
    expect(nodups([NaN, NaN, 1, 1], { sorted, compare: '===' })).toEqual([NaN, NaN, 1]);
  });
});

describe('by', () => {
  const symbol = Symbol('key');
  const hidden = Object.defineProperty({}, 'a', { value: 1 });
  const dotted = [
    { 'a.b': 1, a: { b: 1 } },
    { 'a.b': 1, a: { b: 2 } },
  ];

  // prettier-ignore
  test.each([
    ['compares values deeply', 'a', [{ a: [1], b: 1 }, { a: [1], b: 2 }, { a: [2] }], [0, 2]],
    ['takes both forms of path', ['a.b', ['a', 'c']], [{ a: { b: 1, c: 1, d: 1 } }, { a: { b: 1, c: 2 } }, { a: { b: 1, c: 1 } }], [0, 1]],
    ['takes an index', 0, [[1, 2], [1], { 0: 1 }, [2]], [0, 3]],
    ['takes a symbol', symbol, [{ [symbol]: 1 }, { [symbol]: 2 }, { [symbol]: 1, a: 1 }], [0, 1]],
    ['takes a boolean as its name', false, [{ false: 1 }, { false: 1, a: 1 }], [0]],
    ['takes brackets', 'a[1]', [{ a: [1, 2] }, { a: [2, 2] }, { a: [1, 3] }], [0, 2]],
    ['finds keys that have brackets', 'f.a[1]', [{ f: { 'a[1]': 1 } }, { f: { 'a[1]': 2 } }], [0, 1]],
    ['finds a key that has dots', 'a.b', [{ 'a.b': 1 }, { 'a.b': 2 }, { a: 1 }], [0, 1, 2]],
    ['prefers to read dots as steps', 'a.b', dotted, [0, 1]],
    ['does not split a key in an array', [['a.b']], dotted, [0]],
    ['tells absent from undefined', 'a', [{}, { a: undefined }, { b: 1 }, undefined], [0, 1, 3]],
    ['tells apart where a key is absent', 'a.b', [{}, { a: {} }, { a: { c: 1 } }], [0, 1]],
    ['reads own enumerable keys only', 'a', [{}, hidden, Object.create({ a: 1 }), { a: 1 }], [0, 3]],
    ['compares a step that is no object whole', 'a.b', [{ a: 1 }, { a: 2 }, { a: 1, c: 1 }, { a: { b: 1 } }, 1, 1], [0, 1, 3, 4]],
    ['takes a path and its prefix', ['a', 'a.b'], [{ a: { b: 1, c: 1 } }, { a: { b: 1, c: 2 } }, { a: { b: 1, c: 1 } }], [0, 1]],
    ['reads objects with no prototype', 'a', [bare({ a: 1 }), { a: 1 }, bare({ a: 2 })], [0, 2]],
    ['reads a key named __proto__', '__proto__.a', JSON.parse('[{"__proto__":{"a":1}},{"__proto__":{"a":2}}]'), [0, 1]],
  ])('%s', (_, by, items, expected) => {
    expect(kept(items, { by })).toEqual(expected);
  });

  test('overrides skip', () => {
    expect(kept([{ a: 1 }, { a: 2 }], { by: 'a', skip: 'a' })).toEqual([0, 1]);
  });
});

describe('skip', () => {
  // prettier-ignore
  test.each([
    ['ignores a path, there or not', 'b', [{ a: 1, b: 1 }, { a: 1, b: 2 }, { a: 1 }, { a: 2 }, 5, 5], [0, 3, 4]],
    ['takes both forms of path', ['a.b', ['a', 'c']], [{ a: { b: 1, c: 1, d: 1 } }, { a: { b: 2, c: 2, d: 1 } }, { a: { d: 2 } }], [0, 2]],
    ['takes a path and its prefix', ['a', 'a.b'], [{ a: { c: 1 } }, { a: { c: 2 } }], [0]],
    ['takes an array for its indices', 1, [[1, 2], { 0: 1 }, [2, 2]], [0, 2]],
    ['takes an empty list', [], [{ a: 1 }, { a: 1 }, { a: 2 }], [0, 2]],
    ['keeps Dates apart', 'id', [new Date(0), new Date(1), new Date(0)], [0, 1]],
    ['keeps Dates and Maps on the path apart', 'a.id', [new Date(0), new Date(1), new Map([[1, 1]]), new Map()].map((a) => ({ a })), [0, 1, 2, 3]],
    ['reads objects with no prototype', 'b', [bare({ a: 1, b: 1 }), { a: 1 }, bare({ a: 2 })], [0, 2]],
  ])('%s', (_, skip, items, expected) => {
    expect(kept(items, { skip })).toEqual(expected);
  });
});

describe('onUnique', () => {
  function calls(items, options?) {
    const onUnique = vi.fn();
    const result = nodups(items, { ...options, onUnique });
    for (const call of onUnique.mock.calls) expect(call[3]).toBe(result);
    return onUnique.mock.calls.map((call) => call.slice(0, 3));
  }

  test('gets each survivor with its duplicates and its index', () => {
    expect(calls([1, 2, '1', true], { strict: false })).toEqual([
      [1, ['1', true], 0],
      [2, [], 1],
    ]);
    expect(calls([])).toEqual([]);
  });

  test('keeps apart the duplicates of survivors that are the same value', () => {
    expect(calls([1, 1, 2, 1], { sorted: true })).toEqual([
      [1, [1], 0],
      [2, [], 1],
      [1, [], 2],
    ]);
  });

  test.each([false, true])('can write to the result (inplace: %s)', (inplace) => {
    const items = ['a', 'b', 'a'];
    const onUnique = (unique, duplicates, index, uniques) => (uniques[index] += duplicates.length);
    expect(nodups(items, { inplace, onUnique })).toEqual(['a1', 'b0']);
    expect(items).toEqual(inplace ? ['a1', 'b0'] : ['a', 'b', 'a']);
  });
});

test.each([{}, { by: 'at.id' }, { skip: 'at.seen' }, { strict: false }])(
  'with %o it reads each row a few times, however many there are',
  (options) => {
    let reads = 0;
    const rows = Array.from({ length: 2000 }, (_, index) => ({
      get at() {
        reads++;
        return { id: index % 1000, seen: 0 };
      },
    }));
    expect(nodups(rows, options).length).toBe(1000);
    expect(reads).toBeLessThan(rows.length * 5);
  },
);

test('ignores unset and unknown options', () => {
  const options = { by: null, skip: undefined, compare: null, onUnique: false, other: 1 };
  expect(
    kept(
      [
        { null: 1, a: 1 },
        { null: 1, a: 2 },
      ],
      options,
    ),
  ).toEqual([0, 1]);
});

test.each([
  ['options', 'id'],
  ['options', ['id']],
  ['compare', { compare: '=' }],
  ['onUnique', { onUnique: 'log' }],
  ['by', { by: (row) => row.id }],
  ['by', { by: [] }],
  ['by[1]', { by: ['a', undefined] }],
  ['skip', { skip: {} }],
  ['skip[0]', { skip: [[]] }],
  ['skip[0][1]', { skip: [['a', ['b']]] }],
  ['array', { inplace: true }],
])('a bad %s is a TypeError', (argument, options) => {
  const call = () => nodups(Object.freeze([1]), options);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`nodups: ${argument} must be`);
});

test('polyfill installs a hidden method and returns nodups', () => {
  onTestFinished(() => void delete Array.prototype.nodups);
  expect([].nodups).toBeUndefined();
  expect(polyfill()).toBe(nodups);
  expect([1, '1', 1].nodups()).toEqual([1, '1']);
  expect([1, '1'].nodups({ strict: false })).toEqual([1]);
  expect(Object.keys(Array.prototype)).toEqual([]);
});
