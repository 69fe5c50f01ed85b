import fc from 'fast-check';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { atPath } from '../../src/index.ts';

test('any text reads what lodash reads', () => {
  const unit = fc.constantFrom(
    'a',
    'b',
    '0',
    '1',
    '-',
    '.',
    '.',
    '[',
    ']',
    '["',
    '"]',
    "['",
    "']",
    '\\',
    ' ',
  );
  // Answers each read with a proxy that knows the keys read so far.
  const tracer = (keys) =>
    new Proxy(
      { keys },
      {
        get: (_target, key) => (key === tracer.keys ? keys : tracer([...keys, key])),
        has: () => false,
      },
    );
  tracer.keys = Symbol();
  fc.assert(
    fc.property(fc.string({ unit }), (path) => {
      expect(atPath(path)(tracer([]))[tracer.keys]).toEqual(
        _.property(path)(tracer([]))[tracer.keys],
      );
    }),
    { numRuns: 5000 },
  );
});

class Person {
  get profile() {
    return { name: 'inherited' };
  }
}

test.each([
  ['a.b', { 'a.b': 1, a: { b: 2 } }, 1],
  ['a.b', { 'a.b': undefined, a: { b: 2 } }, undefined],
  ['a["x.y"]', { a: { 'x.y': 3 } }, 3],
  ['a[0].b.c.1', { a: [{ b: { c: [0, 4] } }] }, 4],
  ['a.b.c', { a: null }, undefined],
  ['a.b', null, undefined],
  ['[.]', { '': 5 }, _.get({ '': 5 }, '[.]')],
  ['length.toFixed', 'text', Number.prototype.toFixed],
  ['profile.name', new Person(), 'inherited'],
])('%s of %o', (path, item, expected) => expect(atPath(path)(item)).toBe(expected));

test('paths still read right once the read sites and the cache are used up', () => {
  for (let n = 0; n < 1200; n++) {
    expect(atPath(`k${n}.v`)({ [`k${n}`]: { v: n } })).toBe(n);
    expect(atPath(`k${n}`)({ [`k${n}`]: n })).toBe(n);
  }
});
