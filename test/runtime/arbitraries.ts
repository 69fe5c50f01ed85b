import fc from 'fast-check';
import _ from 'lodash';

const LONG = 'x'.repeat(2 ** 14);

/** One or more keys for each way to hash, and for the borders between them. */
export const awkwardKeys = [
  ...[0, -0, 1, -1, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32 + 1, 0.5, NaN, Infinity],
  ...[
    '',
    '1',
    'a',
    '__proto__',
    'constructor',
    'undefined',
    LONG.slice(0, 16_000),
    LONG,
    `${LONG}y`,
  ],
  ...[0n, 1n, 1n << 64n, 2n << 64n, true, false, null, undefined],
  ...[Symbol('s'), Symbol('s'), Symbol.for('s'), {}, {}, [], () => 1],
];

const key = fc.oneof(fc.constantFrom(...awkwardKeys), fc.integer({ min: -3, max: 12 }));

const row = fc.record({ id: key, owner: fc.option(fc.record({ id: key })) }, { requiredKeys: [] });

export const items = fc.array(fc.oneof({ arbitrary: row, weight: 3 }, key), {
  maxLength: 48,
  size: 'max',
});

const FILLERS = [
  (n) => n * 3,
  (n) => n << 8,
  (n) => `user${n}@mail.example.com`,
  (n) => `https://example.com/items/${n}`,
  (n) => (n % 2 ? {} : n + 0.25),
];

/** Lists that begin with `count` distinct keys, and end with `padding` repeats of them. */
export function itemsAfter(count, padding) {
  return fc.tuple(fc.constantFrom(...FILLERS), items).map(([fill, rest]) => {
    const distinct = _.times(count + 8, (n) => ({ id: fill(n), owner: { id: fill(n) } }));
    const repeats = _.times(8, (n) => ({ ...distinct[(n * 131) % distinct.length] }));
    const tail = _.zip(distinct.slice(count), repeats).flat();
    const again = _.times(padding, (n) => ({ ...distinct[n % distinct.length] }));
    return [...distinct.slice(0, count), ...rest.slice(0, 3), ...tail, ...rest.slice(3), ...again];
  });
}

export const by = fc.constantFrom(
  ...[undefined, null, 'id', 'owner.id', 0, (item) => item?.id],
  ...[['id'], ['id', 'owner.id'], [(item) => typeof item, 'id']],
);

const near = (a, b) => (_.isNumber(a) && _.isNumber(b) ? Math.abs(a - b) <= 1 : a === b);
const notAbove = (candidate, kept) =>
  _.isNumber(candidate) && _.isNumber(kept) && candidate <= kept;

const comparison = fc.oneof(
  fc.constant({}),
  fc.constantFrom(
    { equals: near },
    { equals: notAbove },
    { equals: near, hash: (value) => (_.isNumber(value) ? Math.floor(value / 4) : typeof value) },
    { equals: () => true, hash: (value) => typeof value },
  ),
);

const CHOICES = {
  keep: ['first', 'last', 'none', (kept, next) => ({ kept, next })],
  position: ['first', 'last'],
  missing: ['compare', 'keep', 'drop', 'throw'],
};

/** Options from among `names`, less the values in `except`. A third are left at their defaults. */
export function options(names, except = []) {
  const choices = _.mapValues(_.pick(CHOICES, names), (values) =>
    fc.constantFrom(undefined, ..._.difference(values, except)),
  );
  const chosen = fc.tuple(fc.record(choices), comparison).map(([a, b]) => ({ ...a, ...b }));
  return fc.oneof({ arbitrary: chosen, weight: 2 }, fc.constant(undefined));
}
