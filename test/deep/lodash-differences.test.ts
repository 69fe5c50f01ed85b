/** Holds each entry of "Differences from lodash" in docs/deep-equality.md, in the same order. */
import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import Immutable from 'immutable';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { deepEqual } from '../../src/index.ts';

const twice = (make) => [make(1), make(2)];
const ring = (size) => {
  const nodes = _.times(size, () => ({}));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % size]));
  return nodes[0];
};
const tagged = (tag) =>
  new Proxy({}, { get: (_target, key) => (key === Symbol.toStringTag ? tag : undefined) });

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

test.each([
  ['URLs', twice(() => new URL('a://b'))],
  ['shared buffers', twice(() => new SharedArrayBuffer(1))],
  ['boxed BigInts', twice(() => Object(1n))],
  ['tagged objects with the same toJSON', twice(() => Temporal.Duration.from('PT1S'))],
  ['frozen instances with a label', twice(() => Object.freeze(new Decimal(1)))],
  ['Immutable collections', [Immutable.List([1]), Immutable.List([0, 1]).shift()]],
  ['rings of one and of two', twice(ring)],
  ['a tag from a proxy trap', twice((n) => tagged(`Tag${n}`))],
])('equal only for us: %s', (_name, [a, b]) => {
  expect([deepEqual(a, b), _.isEqual(a, b)]).toEqual([true, false]);
});

test.each([
  ['swapped keys and values', [new Map([[1, 2]]), new Map([[2, 1]])]],
  ['order inside a member', [new Set([[1, 2]]), new Set([[2, 1]])]],
  ['the cause of an error', twice((cause) => new Error('a', { cause }))],
  ['instances without fields', twice((n) => new Secret(n))],
  ['prototypes with one constructor', [Object.create({ a: 1 }), {}]],
  ['a subclass and its base', [new (class extends Date {})(0), new Date(0)]],
])('equal only for lodash: %s', (_name, [a, b]) => {
  expect([deepEqual(a, b), _.isEqual(a, b)]).toEqual([false, true]);
});

test('a getter that throws makes only lodash throw', () => {
  const [a, b] = twice(() => ({
    get broken() {
      throw new Error('unreadable');
    },
  }));
  expect(deepEqual(a, b)).toBe(false);
  expect(() => _.isEqual(a, b)).toThrow('unreadable');
});
