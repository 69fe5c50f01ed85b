/** Inputs drawn from small pools, so that items often repeat and patterns often match. */
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

const symbol = Symbol('key');

function argumentsOf() {
  // eslint-disable-next-line prefer-rest-params -- the object itself is the input
  return arguments;
}

// prettier-ignore
const primitive = fc.constantFrom(
  0, -0, 1, 2, 1.5, NaN, 1n, '', 'a', '1', '0', '__proto__', 'NaN', 'null', true, false, null, undefined, symbol,
);

class Point {
  get a() {
    return 1;
  }
}

class Labelled {
  a = 1;
  get [Symbol.toStringTag]() {
    return 'Labelled';
  }
}

function Relabelled() {
  this.a = 1;
}
Relabelled.prototype = { constructor: Relabelled, [Symbol.toStringTag]: 'Relabelled', b: 2 };

const withHole = (list) => Reflect.deleteProperty(list, 0) && list;

/** Each call makes a new object, so that identity cannot stand in for a comparison. */
// prettier-ignore
export const SPECIALS = [
  () => new Date(0), () => new Date(1), () => new Date(NaN), () => /a/, () => /a/g,
  () => Object(1), () => Object(0), () => Object(-0), () => Object(NaN), () => Object('a'), () => Object(true),
  () => Object(1n),
  () => new Error('a'), () => new Error('b'), () => new TypeError('a'),
  () => Uint8Array.of(1), () => Uint8Array.of(2, 1), () => Int8Array.of(1), () => Float64Array.of(NaN, -0),
  () => BigInt64Array.of(1n), () => Buffer.from([1]), () => Buffer.from([2, 1]),
  () => Uint8Array.of(1).buffer, () => Uint8Array.of(1, 2).buffer, () => Uint8Array.of(2, 1).buffer,
  () => new SharedArrayBuffer(1), () => new DataView(Uint8Array.of(1, 2).buffer),
  () => new DataView(Uint8Array.of(1, 2).buffer, 1), () => new DataView(Uint8Array.of(3, 2).buffer, 1),
  () => new Map([[1, 2]]), () => new Map([[2, 1]]), () => new Set([1]), () => new Set([2, 1]),
  () => new WeakMap(), () => Promise.resolve(), () => new URL('https://example.com'), () => () => 1, () => Math.abs,
  () => new Point(), () => new Labelled(), () => new Relabelled(), () => Object.freeze(new Relabelled()),
  () => Relabelled.prototype, () => ({ b: 2, [Symbol.toStringTag]: 'Own' }),
  () => Object.assign(new Date(0), { [Symbol.toStringTag]: 'Own' }),
  () => ({}), () => ({ a: 1 }), () => ({ [symbol]: 1 }), () => ({ 0: 1, length: 1 }), () => ({ 1: 2 }),
  () => Object.assign(Object.create(null), { a: 1 }), () => runInNewContext('({ a: 1 })'), () => runInNewContext('[1]'),
  () => [], () => [1], () => [1, 1], () => [undefined], () => withHole([1, 2]),
  () => argumentsOf(1), () => withHole(argumentsOf(1, 2)),
];

// prettier-ignore
const key = fc.constantFrom('a', 'a', 'a', 'b', 'b', 'a.b', '0', '1.5', '-0', '', 'true', 'undefined', 'length', symbol);

export const { value, record } = fc.letrec((tie) => {
  const few = (element) => fc.array(element, { maxLength: 3 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 6, arbitrary: primitive },
      { weight: 1, arbitrary: fc.constantFrom(...SPECIALS).map((make) => make()) },
      { weight: 4, arbitrary: tie('record') },
      { weight: 2, arbitrary: few(tie('value')) },
      { weight: 1, arbitrary: few(tie('value')).map((members) => new Set(members)) },
      { weight: 1, arbitrary: few(fc.tuple(primitive, tie('value'))).map((all) => new Map(all)) },
    ),
    record: few(fc.tuple(key, tie('value'))).map(Object.fromEntries),
  };
});

export const path = fc.oneof(
  key,
  fc.constantFrom('a.b', 'a.a', 'a[0]', 'a.0', 'a.length', '["a.b"]', 'a.b.a'),
  fc.string({ unit: fc.constantFrom(...'ab0.[]"\'\\-'), maxLength: 6 }),
  primitive,
  fc.array(fc.oneof(key, primitive), { maxLength: 3 }),
  fc.constantFrom(Object('a.b'), Object(-0), { valueOf: () => 'a' }),
);

export const shorthand = fc.oneof(path, record, value, fc.tuple(path, value));

/** Lengths on both sides of 200, where lodash changes its method. */
export const items = fc.oneof(
  { weight: 4, arbitrary: fc.array(fc.oneof(value, record), { maxLength: 12 }) },
  { weight: 2, arbitrary: fc.array(primitive, { maxLength: 30, size: 'max' }) },
  {
    weight: 1,
    arbitrary: fc
      .tuple(fc.array(value, { minLength: 1 }), fc.constantFrom(199, 200, 201))
      .map(([pool, length]) => Array.from({ length }, (_, at) => pool[(at >> 1) % pool.length])),
  },
);

class List extends Array {}

function* other() {
  yield 'from the iterator';
}

const withLength = (length) => (all) => ({ ...all, length });

/** Ways to hold some items, or to fail to. Each call makes a new list. */
export const container = fc.oneof(
  fc.constant((all) => [...all]),
  fc.constantFrom(
    (all) => withHole([...all]),
    (all) => Object.freeze([...all]),
    (all) => List.from(all),
    (all) => argumentsOf(...all),
    (all) => new Proxy([...all], {}),
    (all) => Object.assign([...all], { [Symbol.iterator]: other }),
    (all) => Object.assign([...all], { [Symbol.isConcatSpreadable]: false }),
    (all) => ({ ...all, length: all.length }),
    (all) => ({ ...all, length: all.length, [Symbol.iterator]: other }),
    (all) => ({ ...all, length: String(all.length), [Symbol.isConcatSpreadable]: true }),
    (all) => Object.assign((a, b) => [a, b], all),
    (all) => Float64Array.from(all, (item) => (typeof item === 'number' ? item : 7)),
    (all) => all.map((item) => (item ? '😀' : 'a')).join(''),
    (all) => Object(all.map((item) => (item ? '😀' : 'a')).join('')),
    (all) => new Set(all),
    (all) => all.values(),
    ([first]) => first,
  ),
  fc.constantFrom(2.5, -1, NaN, true, 'many', 2n, [3], null, 250.5).map(withLength),
);
