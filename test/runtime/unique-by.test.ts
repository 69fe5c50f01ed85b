import mongoose from 'mongoose';
import { describe, expect, test, vi } from 'vitest';
import {
  deepEqual,
  isUniqueBy,
  unionOf,
  uniqueAdjacent,
  uniqueBy,
  uniqueInPlace,
  UniqueSet,
} from '../../src/index.ts';
import { awkwardKeys } from './arbitraries.ts';

describe('keys', () => {
  test('several keys are compared part by part', () => {
    const rows = [
      { a: 'x|', b: 'y' },
      { a: 'x', b: '|y' },
    ];
    expect(uniqueBy(rows, ['a', 'b'])).toEqual(rows);
    expect(uniqueBy([{ a: 1 }, { a: '1' }], ['a'])).toHaveLength(2);
  });

  test('awkward keys compare as in a Set, on every route', () => {
    const keys = [...awkwardKeys, ...awkwardKeys];
    const expected = [...new Set(keys)];
    expect(uniqueBy(keys)).toEqual(expected);
    expect(uniqueBy(keys.values())).toEqual(expected);
    expect(uniqueBy(keys, [(key) => key])).toEqual(expected);
  });

  test('a nullish step reads as undefined, which is not null', () => {
    expect(uniqueBy([{ a: 1 }, null, { a: null }], 'a')).toHaveLength(3);
    expect(uniqueBy([{}, undefined], 'a')).toEqual([{}]);
  });

  test('symbol and number keys', () => {
    const id = Symbol();
    expect(uniqueBy([{ [id]: 1 }, { [id]: 1 }, { [id]: 2 }], id)).toHaveLength(2);
    expect(
      uniqueBy(
        [
          [1, 2],
          [1, 3],
        ],
        0,
      ),
    ).toEqual([[1, 2]]);
  });

  test.each([undefined, { keep: 'last' }])('a function gets the item alone, once', (options) => {
    for (const items of [['7', '07'], Array(40).fill('7')]) {
      const by = vi.fn(parseInt);
      expect(uniqueBy(items, by, options)).toHaveLength(1);
      expect(by.mock.calls).toEqual(items.map((item) => [item]));
      expect(by.mock.contexts.every((context) => context === undefined)).toBe(true);
    }
  });

  test('a key function may itself deduplicate', () => {
    const lists = Array.from({ length: 60 }, (_, n) =>
      Array.from({ length: 60 }, (_, i) => i % (1 + (n % 30))),
    );
    const sizes = [];
    const by = (list) => sizes[sizes.push(uniqueBy(list).length) - 1];
    expect(uniqueBy(lists, by)).toEqual(lists.slice(0, 30));
    expect(sizes).toEqual(lists.map((list) => new Set(list).size));
  });

  test('a call that throws leaves no keys behind for the next', () => {
    const ids = Array.from({ length: 40 }, (_, id) => id);
    expect(() => uniqueBy([...ids, null], (id) => id.valueOf())).toThrow(TypeError);
    expect(uniqueBy(ids)).toEqual(ids);
  });
});

describe('items', () => {
  test.each([
    [null, []],
    [undefined, []],
    [
      [1, , 2, , 1], // eslint-disable-line no-sparse-arrays
      [1, undefined, 2],
    ],
    ['a😀a😀', ['a', '😀']],
    [{ length: 3, 0: 'a', 2: 'a' }, ['a', undefined]],
    [new Uint8Array([1, 1, 2]), [1, 2]],
    [new Set([1, 2]), [1, 2]],
    [[-0, 0], [0]],
    [Array(20).fill(-0), [0]],
  ])('%o', (items, expected) => expect(uniqueBy(items)).toStrictEqual(expected));

  test('the result is a new plain array', () => {
    class List extends Array {}
    const items = Object.freeze(List.of(1, 2));
    expect(Object.getPrototypeOf(uniqueBy(items))).toBe(Array.prototype);
  });
});

describe('options', () => {
  const rows = [{ id: 1, v: 1 }, { id: 2 }, { id: 1, v: 9 }];

  test('keep chooses the survivor, position its place', () => {
    expect(uniqueBy(rows, 'id', { keep: 'last' })).toEqual([rows[2], rows[1]]);
    expect(uniqueBy(rows, 'id', { keep: 'last', position: 'last' })).toEqual([rows[1], rows[2]]);
    expect(uniqueBy(rows, 'id', { keep: 'none' })).toEqual([rows[1]]);
    expect(uniqueBy(rows, 'id', { keep: (a, b) => ({ ...a, v: a.v + b.v }) })[0].v).toBe(10);
  });

  test.each([
    ['uniqueBy', uniqueBy],
    ['uniqueAdjacent', uniqueAdjacent],
    ['UniqueSet', (...args) => [...new UniqueSet(...args)]],
  ])('in %s, keep may count by changing the kept item', (_name, dedupe) => {
    const keep = (kept) => Object.assign(kept, { count: kept.count + 1 });
    const sameFields = (a, b) => a.sku === b.sku && a.count === b.count;
    for (const equals of [deepEqual, sameFields]) {
      const lines = [1, 2, 3].map(() => ({ sku: 'a', count: 1 }));
      expect(dedupe(lines, { equals, keep })).toEqual([{ sku: 'a', count: 3 }]);
    }
  });

  test.each([
    ['uniqueBy', uniqueBy],
    ['uniqueAdjacent', uniqueAdjacent],
    ['UniqueSet', (...args) => [...new UniqueSet(...args)]],
    [
      'UniqueSet, one by one',
      (items, ...rest) => [
        ...items.reduce((set, item) => set.add(item), new UniqueSet([], ...rest)),
      ],
    ],
  ])('in %s, keep may change the item that it drops', (_name, dedupe) => {
    const keep = (kept, next) => Object.assign(next, { merged: true }) && kept;
    const sameFields = (a, b) => a.t === b.t && a.merged === b.merged;
    for (const equals of [deepEqual, sameFields]) {
      const rows = [1, 2, 3, 4].map(() => ({ t: 1 }));
      expect(dedupe(rows, { equals, keep })).toEqual([{ t: 1 }]);
    }
  });

  test('keep may change an item that deepEqual has had to remember', () => {
    const cyclic = () => {
      const row = { count: 1 };
      return Object.assign(row, { self: row });
    };
    const options = {
      equals: deepEqual,
      keep: (kept) => Object.assign(kept, { count: kept.count + 1 }),
    };
    for (const dedupe of [uniqueBy, (...args) => [...new UniqueSet(...args)]]) {
      expect(dedupe([cyclic(), cyclic(), cyclic()], options)).toMatchObject([{ count: 3 }]);
    }
  });

  test('a row that equals what keep made of another is no duplicate of it', () => {
    const keep = (kept) => Object.assign(kept, { count: kept.count + 1 });
    const lines = [1, 1, 2].map((count) => ({ count }));
    expect(uniqueBy(lines, { equals: deepEqual, keep })).toEqual([{ count: 2 }, { count: 2 }]);
  });

  test('keep may give another kind of value where the items allow it', () => {
    expect(uniqueBy([true, true], { keep: (a, b) => a && b })).toEqual([true]);
    expect(uniqueBy([1, 1], { keep: (a, b) => `${a}+${b}` })).toEqual(['1+1']);
    expect(uniqueBy([{}, {}], 'id', { keep: () => null })).toEqual([null]);
  });

  test('missing', () => {
    const partial = [{ id: 1 }, { x: 1 }, { x: 2 }];
    expect(uniqueBy(partial, 'id')).toHaveLength(2);
    expect(uniqueBy(partial, 'id', { missing: 'keep' })).toHaveLength(3);
    expect(uniqueBy(partial, 'id', { missing: 'drop' })).toHaveLength(1);
    expect(() => uniqueBy(partial, 'id', { missing: 'throw' })).toThrow(/uniqueBy.*index 1$/);
    expect(() => unionOf([rows, partial], 'id', { missing: 'throw' })).toThrow(
      'index 1 of lists[1]',
    );
  });

  test('equals meets survivors only, oldest first', () => {
    const equals = vi.fn((a, b) => Math.abs(a - b) <= 1);
    expect(uniqueBy([1, 2, 3, 9], { equals })).toEqual([1, 3, 9]);
    expect(equals.mock.calls).toEqual([
      [2, 1],
      [3, 1],
      [9, 1],
      [9, 3],
    ]);
  });

  test('keys that hash apart are never compared, even where 32 bits collide', () => {
    const equals = vi.fn(() => true);
    const items = Array.from({ length: 300_000 }, (_, index) => index);
    expect(uniqueBy(items, { equals, hash: (n) => `${n * Math.PI}` }).length).toBe(items.length);
    expect(equals).not.toHaveBeenCalled();
  });

  test('an option set to undefined is unset', () => {
    expect(uniqueBy([1, 1], { keep: undefined, equals: undefined, hash: undefined })).toEqual([1]);
  });
});

test('uniqueInPlace returns its array, and leaves it whole when a callback throws', () => {
  const items = [1, 1, 2, 3];
  const failOn3 = (item) => (item === 3 ? JSON.parse('') : item);
  expect(() => uniqueInPlace(items, failOn3)).toThrow(SyntaxError);
  expect(items).toEqual([1, 1, 2, 3]);
  expect(uniqueInPlace(items)).toBe(items);
  expect(items).toEqual([1, 2, 3]);
});

test('uniqueInPlace makes its changes through methods, which a mongoose array records', () => {
  const Post = mongoose.model('Post', new mongoose.Schema({ tags: [String] }));
  const post = Post.hydrate({ tags: ['a', 'a', 'b'] });
  uniqueInPlace(post.tags);
  expect(post.getChanges()).toEqual({ $set: { tags: ['a', 'b'] }, $inc: { __v: 1 } });

  const untouched = Post.hydrate({ tags: ['a', 'b'] });
  uniqueInPlace(untouched.tags);
  expect(untouched.isModified()).toBe(false);
});

test('uniqueInPlace works on a subclass whose constructor takes a list', () => {
  class Tags extends Array {
    constructor(list) {
      super();
      this.push(...list);
    }
  }
  expect([...uniqueInPlace(new Tags(['a', 'a', 'b']))]).toEqual(['a', 'b']);
});

test('uniqueInPlace moves more items than a call takes arguments', () => {
  const ids = Array.from({ length: 200_000 }, (_, id) => id);
  const splice = (...args) => Array.prototype.splice.apply(tracked, args);
  const tracked = Object.assign([0, ...ids], { splice });
  expect(uniqueInPlace(tracked).join()).toBe(ids.join());
});

test('isUniqueBy stops at the first repeat', () => {
  const source = [1, 2, 1, 'unread'].values();
  expect(isUniqueBy(source)).toBe(false);
  expect([...source]).toEqual(['unread']);
});
