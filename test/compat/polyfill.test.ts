import { afterEach, describe, expect, test, vi } from 'vitest';

const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype);
const prototypes = [Array.prototype, typedArrayPrototype];

async function install(existing?) {
  const descriptor = { value: existing, configurable: true };
  if (existing) for (const each of prototypes) Object.defineProperty(each, 'uniqueBy', descriptor);
  vi.resetModules();
  await import('../../src/compat/polyfill.ts');
}

afterEach(() => {
  for (const prototype of prototypes) delete prototype.uniqueBy;
  delete Array.prototype[Symbol.unscopables].uniqueBy;
});

test('installs methods that look like the built-in ones', async () => {
  await install();
  for (const prototype of prototypes) {
    expect(Object.getOwnPropertyDescriptor(prototype, 'uniqueBy')).toMatchObject({
      writable: true,
      enumerable: false,
      configurable: true,
    });
    expect(prototype.uniqueBy.name).toBe('uniqueBy');
    expect(prototype.uniqueBy).toHaveLength(1);
  }
});

test('does not hide a variable of its name inside `with`', async () => {
  await install();
  expect(new Function('uniqueBy', 'with ([]) return uniqueBy')('outer')).toBe('outer');
});

test('takes items without the key for duplicates, unless told to keep them', async () => {
  await install();
  const rows = [{ a: 1 }, { a: 2 }];
  expect(rows.uniqueBy('id')).toEqual([{ a: 1 }]);
  expect(rows.uniqueBy('id', { missing: 'keep' })).toEqual(rows);
});

test('takes what uniqueBy takes, and leaves the array alone', async () => {
  await install();
  const rows = Object.freeze([
    { id: 1, at: { x: 1 } },
    { id: 2, at: { x: 1 } },
    { id: 1, at: { x: 2 } },
  ]);
  const [a, b, c] = rows;
  expect([1, NaN, 1, NaN].uniqueBy()).toEqual([1, NaN]);
  expect(rows.uniqueBy('at.x')).toEqual([a, c]);
  expect(rows.uniqueBy((row) => row.id, { keep: 'last' })).toEqual([c, b]);
  expect(rows.uniqueBy(['id', 'at.x'])).toEqual([a, b, c]);
  expect([1, 2, 1].uniqueBy({ keep: 'none' })).toEqual([2]);
  expect([].uniqueBy.call({ length: 2, 0: 'a', 1: 'a' })).toEqual(['a']);
});

test.each(
  [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
    Buffer,
    class Samples extends Float32Array {},
  ].map((type) => [type.name, type]),
)('a %s gives a new one', async (name, type) => {
  await install();
  const of = (...values) => type.from(name.startsWith('Big') ? values.map(BigInt) : values);
  const original = of(3, 3, 1, 2);
  expect(original.uniqueBy()).toStrictEqual(of(3, 1, 2));
  expect(original.uniqueBy((value) => Number(value) % 2, { keep: 'last' })).toStrictEqual(of(1, 2));
  expect(original).toStrictEqual(of(3, 3, 1, 2));
  expect(of().uniqueBy()).toStrictEqual(of());
});

test.each([
  ['by', () => [1].uniqueBy(true)],
  ['keep', () => Int8Array.of(1).uniqueBy({ keep: 'all' })],
  ['this', () => [].uniqueBy.call(undefined)],
  ['this', () => typedArrayPrototype.uniqueBy.call([1])],
])('a bad %s is a TypeError', async (argument, call) => {
  await install();
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`uniqueBy: ${argument} must be`);
});

describe('a method that is already there', () => {
  const firstOfEach = (items, keyOf) =>
    [...items].filter((item, at) => items.findIndex((each) => keyOf(each) === keyOf(item)) === at);

  test('stays if it accepts keys', async () => {
    function existing(key) {
      return firstOfEach(this, (item) => item[key]);
    }
    await install(existing);
    expect(prototypes.map(({ uniqueBy }) => uniqueBy)).toEqual([existing, existing]);
  });

  test.each([
    [
      'throws on',
      function (keyOf) {
        return firstOfEach(this, keyOf);
      },
    ],
    [
      'ignores',
      function () {
        return [...new Set(this)];
      },
    ],
  ])('is replaced if it %s a key', async (_, existing) => {
    await install(existing);
    expect([{ a: 1 }, { a: 1 }].uniqueBy('a')).toEqual([{ a: 1 }]);
    expect(typedArrayPrototype.uniqueBy).not.toBe(existing);
  });

  test('stays if it is this polyfill', async () => {
    await install();
    const first = prototypes.map(({ uniqueBy }) => uniqueBy);
    await install();
    expect(prototypes.map(({ uniqueBy }) => uniqueBy)).toEqual(first);
  });
});
