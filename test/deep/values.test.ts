import { runInNewContext } from 'node:vm';
import _ from 'lodash';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { deepEqual, deepEqualExcept, uniqueBy } from '../../src/index.ts';

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Money extends Secret {
  toJSON() {
    return this.reveal();
  }
}
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a class of data alone
class Row {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Model extends Row {
  toJSON() {
    return new Model(this);
  }
}
class Tagged extends Row {
  get [Symbol.toStringTag]() {
    return Tagged.name;
  }
}
class Registry extends Map {
  name = 'registry';
  get [Symbol.toStringTag]() {
    return Registry.name;
  }
}
class List extends Array {}

const symbol = Symbol();
const shared = {};
const withField = (object, value = 1) => Object.assign(object, { field: value });
const nest = (depth, wrap, leaf = 0) => _.range(depth).reduce((inner) => wrap(inner), leaf);
const selfLoop = (fields) => _.tap({ ...fields }, (object) => (object.self = object));
const twice = (make) => [make(), make()];
const freeze = (object) => (ArrayBuffer.isView(object) ? object : Object.freeze(object));
const each = (make) => [make(1), make(2)];

function expectVerdict(equals, [a, b], expected) {
  expect([equals(a, b), equals(b, a)]).toEqual([expected, expected]);
  expect(uniqueBy([a, b], { equals }).length).toBe(expected ? 1 : 2);
}

describe('deepEqual', () => {
  test.each(
    Object.entries({
      'keys in another order': () => [
        { x: 1, y: 2 },
        { y: 2, x: 1 },
      ],
      'a null prototype': () => [withField(Object.create(null)), { field: 1 }],
      'NaN and zeros': () => [
        [NaN, 0, new Float64Array([NaN, 0])],
        [NaN, -0, new Float64Array([NaN, -0])],
      ],
      'a hole and undefined': () => [Array(1), [undefined]],
      'boxed and bare values': () => [
        [1, 'a', false, 1n, symbol].map(Object),
        [1, 'a', false, 1n, symbol],
      ],
      'invalid Dates': () => twice(() => new Date(NaN)),
      'Sets in another order': () => [new Set([{ a: 1 }, 2, [3]]), new Set([[3], { a: 1 }, 2])],
      'Maps in another order': () => [
        new Map([
          [{}, 1],
          [{}, 2],
        ]),
        new Map([
          [{}, 2],
          [{}, 1],
        ]),
      ],
      'buffers and views': () =>
        twice(() => [Buffer.from('ab'), new ArrayBuffer(2), new DataView(new ArrayBuffer(2))]),
      'errors thrown in different places': () => [
        new Error('a', { cause: [1] }),
        new Error('a', { cause: [1] }),
      ],
      'URLs and their parameters': () =>
        twice(() => [new URL('a://b'), new URLSearchParams('a=1')]),
      instances: () => twice(() => [new Row({ a: 1 }), new Money(1), new Model({ a: 1 })]),
      'subclasses of built-ins': () => twice(() => [new Registry([[1, 2]]), List.of(1)]),
      'another realm': () => {
        const source = `({ a: [new Date(1), /a/g, new Map([[1, {}]]), new Set([1]), new Int8Array(1), new Error('a'), Object(1)] })`;
        return [runInNewContext(source), (0, eval)(source)];
      },
      'objects that point to themselves': () => twice(selfLoop),
      'a shared object in another place': () => [
        [shared, {}],
        [{}, shared],
      ],
      'chains 100,000 deep': () => twice(() => nest(100_000, (next) => ({ next }))),
      'Sets and Maps 10,000 deep': () =>
        twice(() => nest(5000, (next) => new Set([1, new Map([[next, 1]])]))),
      'Sets of look-alikes 5,000 deep': () =>
        twice(() => nest(5000, (next) => new Set([[next], [next]]))),
      'a diamond of 40 levels': () =>
        twice(() => nest(40, (next) => ({ left: next, right: next }))),
    }),
  )('equal: %s', (_name, pair) => expectVerdict(deepEqual, pair(), true));

  test.each(
    Object.entries({
      'Map keys and values swapped': () => [new Map([[1, 2]]), new Map([[2, 1]])],
      'order inside a member of a Set': () => [new Set([[1, 2]]), new Set([[2, 1]])],
      'how often a member occurs': () => [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
      'an undefined field and none': () => [{ a: undefined }, {}],
      'other undefined fields': () => [{ a: undefined }, { b: undefined }],
      'a symbol key': () => each((n) => ({ [symbol]: n })),
      'an own __proto__': () => each((n) => JSON.parse(`{"__proto__":${n}}`)),
      'instances with a tag': () => twice(() => new Tagged({ a: 1 })),
      'a private field': () => each((n) => new Secret(n)),
      'a private field that toJSON shows': () => each((n) => new Money(n)),
      'a hidden field of an instance': () =>
        each((value) => Object.defineProperty(new Row({ a: 1 }), 'id', { value })),
      'an inherited field': () => each((n) => withField(Object.create({ n }))),
      'the class': () => [new Row({ a: 1 }), { a: 1 }],
      'classes with one name': () => twice(() => withField(new (class Same extends Row {})())),
      'an array and its look-alike': () => [[1], { 0: 1 }],
      'the kind of typed array': () => [new Int8Array(1), new Uint8Array(1)],
      'a byte': () => each((n) => new Uint8Array([n]).buffer),
      'a Date and its number': () => [new Date(1), 1],
      'the flags of a RegExp': () => [/a/g, /a/i],
      'the cause of an error': () => each((cause) => new Error('a', { cause })),
      'a field of an error': () => each((n) => withField(new Error('a'), n)),
      'the errors of an AggregateError': () => each((n) => new AggregateError([n])),
      'the name of a DOMException': () => each((n) => new DOMException('a', `n${n}`)),
      'the text of a URL': () => each((n) => new URL(`a://b/${n}`)),
      'the text of parameters': () => each((n) => new URLSearchParams({ n })),
      'the entries of a renamed Map': () => each((n) => new Registry([[1, n]])),
      'a field of an array subclass': () => each((n) => withField(new List(), n)),
      'a field of a Date subclass': () =>
        each(_.partial((Day, n) => withField(new Day(0), n), class extends Date {})),
      'promises with equal fields': () => each((n) => withField(Promise.resolve(n))),
      'weak maps': () => twice(() => new WeakMap()),
      blobs: () => each((n) => new Blob([`${n}`])),
      headers: () => each((n) => new Headers({ n })),
      iterators: () => each((n) => [n].values()),
      functions: () => twice(() => () => 1),
      'built-in namespaces': () => [Math, JSON],
      'a toJSON that throws': () =>
        twice(() => withField(Object.assign(new Row(), { toJSON: JSON.parse }))),
      'a field beside a cycle': () => each((n) => selfLoop({ n })),
      'the end of a long chain': () => each((n) => nest(100_000, (next) => [next], n)),
    }),
  )('different: %s', (_name, pair) => expectVerdict(deepEqual, pair(), false));

  test('remembers nothing between calls', () => {
    const [a, b] = twice(() => _.range(1000));
    expectVerdict(deepEqual, [a, b], true);
    b[999] = -1;
    expectVerdict(deepEqual, [a, b], false);
  });
});

describe.each([
  ['useFakeTimers', () => vi.useFakeTimers()],
  ['setSystemTime', () => vi.setSystemTime(0)],
])('under vi.%s', (_name, fakeTheClock) => {
  afterEach(() => vi.useRealTimers());

  test.each([
    ['alone', (date) => date],
    ['in a Map', (date) => new Map([[1, date]])],
  ])('a Date %s equals one made before, after, or under another clock', (_where, wrap) => {
    const dates = [new Date(1)];
    for (let round = 0; round < 2; round++) {
      fakeTheClock();
      dates.push(new Date(1));
      // The first fake class is met while it is installed, and the second only afterwards.
      if (round === 0) {
        expectVerdict(deepEqual, dates.map(wrap), true);
        expectVerdict(deepEqual, [dates[0], new Date(2)].map(wrap), false);
      }
      vi.useRealTimers();
    }
    expect(uniqueBy([...dates, new Date(1)].map(wrap), { equals: deepEqual }).length).toBe(1);
  });

  test('a subclass of Date is still another class, whose fields count', () => {
    fakeTheClock();
    class Day extends Date {}
    const day = (n) => Object.setPrototypeOf(withField(new Date(0), n), Day.prototype);
    expectVerdict(deepEqual, [day(1), new Date(0)], false);
    expectVerdict(deepEqual, each(day), false);
  });
});

describe('deepEqualExcept', () => {
  test.each([
    [['id'], { id: 1, a: 1 }, { id: 2, a: 1 }, true],
    [['id'], { id: 1, a: 1 }, { a: 1 }, true],
    [['id'], { id: 1, a: 1 }, { id: 1, a: 2 }, false],
    [['id'], { a: { id: 1 } }, { a: { id: 2 } }, false],
    [['id'], new Date(1), new Date(2), false],
    [['id'], new Row({ id: 1, a: 1 }), new Row({ id: 2, a: 1 }), true],
    [['id'], new Row({ id: 1 }), { id: 2 }, false],
    [['id'], new Model({ id: 1, a: 1 }), new Model({ id: 2, a: 1 }), true],
    [['id'], new Secret(1), new Secret(2), false],
    [['m.at', 'id'], { id: 1, m: { at: 1, n: 1 } }, { id: 2, m: { at: 2, n: 1 } }, true],
    [['m.at'], { m: { at: 1, n: 1 } }, { m: { at: 1, n: 2 } }, false],
    [['m.at'], { m: null }, { m: { at: 1 } }, false],
    [['m.at'], { 'm.at': 1, m: { at: 1 } }, { 'm.at': 2, m: { at: 1 } }, true],
    [['m.at'], { 'm.at': 1, m: { at: 1 } }, { 'm.at': 1, m: { at: 2 } }, false],
    [['m', 'm.at'], { m: { n: 1 } }, { m: 2 }, true],
    [['list[0].id'], { list: [{ id: 1 }, 5] }, { list: [{ id: 2 }, 5] }, true],
    [['list[0].id'], { list: [0, { id: 1 }] }, { list: [0, { id: 2 }] }, false],
    [['m.0'], { m: new Map([[1, 1]]) }, { m: new Map([[1, 2]]) }, false],
    [[0, symbol], [1, 2], [3, 2], true],
    [[symbol], { [symbol]: 1 }, { [symbol]: 2 }, true],
    [[], { a: [1] }, { a: [1] }, true],
    [['[1]'], [0], [0, 1], true],
    [['[1]'], [0, 1, 2], [0, 2], false],
    [['[0]'], Int8Array.of(1, 2), Int8Array.of(3, 2), true],
    [['[0]'], Int8Array.of(1, 2), [1, 2], false],
    [['id'], ...each((n) => JSON.parse(`{"__proto__":${n}}`)), false],
    [['a[*].id'], ...each((id) => ({ a: [{ id, n: 1 }, null, { id }] })), true],
    [['a[*].id'], ...each((n) => ({ a: [{ id: 1 }, { id: 1, n }] })), false],
    [['a[*].id'], { a: [{ id: 1 }] }, { a: [{ id: 1 }, { id: 2 }] }, false],
    [['a[*].id'], ...each((id) => ({ a: List.of({ id }, new Row({ id, n: 1 })) })), true],
    [['a[*].id'], ...each((id) => ({ a: withField(new List(), { id }) })), false],
    [['a[*].id'], ...each((id) => ({ a: { b: { id } } })), false],
    [['a[*].id'], ...each((id) => ({ a: { '*': { id } } })), true],
    [['a[*].id'], ...each((id) => ({ a: new Set([{ id }]) })), false],
    [['a[*].id'], ...each((id) => ({ 'a[*].id': 0, a: [{ id }] })), false],
    [['a[*].id'], ...each((id) => new Model({ a: [{ id }] })), true],
    [['[*][*].id'], ...each((id) => [[{ id }], [{ id }, { id }]]), true],
    [['a[*]'], { a: [1] }, { a: [2, 3] }, true],
    [['a[*]'], { a: [1] }, { a: {} }, false],
    [['a[*]'], ...each((n) => ({ a: Int8Array.of(n) })), false],
    [['a.*'], { a: [1] }, { a: [2] }, false],
    [["a['*']"], { a: [1] }, { a: [2] }, false],
    [["a['[*]'][*]"], ...each((n) => ({ a: { '[*]': [n] } })), true],
  ])('%o: %o and %o', (paths, a, b, expected) => {
    expectVerdict(deepEqualExcept(...paths), [a, b].map(freeze), expected);
  });
});
