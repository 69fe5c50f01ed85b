import { createRequire } from 'node:module';
import fc from 'fast-check';
import _ from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import * as runtime from '../../src/index.ts';
import * as arbitrary from './arbitraries.ts';
import { expectSame, outcome } from './expect-same.ts';
import { connectedGroups, model } from './model.ts';

const { anyOf, deepEqual, groupsBy, isUniqueBy, uniqueBy } = runtime;
const ALL = ['keep', 'position', 'missing'];

const value = fc.oneof(
  { arbitrary: fc.nat(40), weight: 5 },
  fc.constantFrom(null, undefined),
  fc.constantFrom(...arbitrary.awkwardKeys),
);
const contacts = fc.array(
  fc.record({ email: value, phone: value, name: fc.record({ first: fc.option(fc.nat(3)) }) }),
  { maxLength: 24, size: 'max' },
);
const part = fc.constantFrom('email', 'phone', (row) => row.phone, ['name.first', 'email']);
const parts = fc.array(part, { minLength: 1, maxLength: 3 });

/** What a function gives when each item's key is its connected group. */
function byConnectedGroup(run, rows, given, options) {
  const groups = connectedGroups(rows, given, options);
  const groupOf = (row) => groups[rows.indexOf(row)];
  return run(rows, groupOf, _.omit(options, 'equals', 'hash'));
}

const inChunks =
  (unionOf) =>
  (rows, ...rest) =>
    unionOf(_.chunk(rows, 10), ...rest);
const withoutKeys =
  (run) =>
  (...args) =>
    run(...args).map((group) => _.omit(group, 'key'));

describe('agrees with a plain model of connected groups', () => {
  test.each([
    ['uniqueBy', uniqueBy, model.uniqueBy, arbitrary.options(ALL)],
    [
      'uniqueBy of an iterator',
      (rows, ...rest) => uniqueBy(rows.values(), ...rest),
      model.uniqueBy,
      arbitrary.options(ALL),
    ],
    [
      'uniqueInPlace',
      (rows, ...rest) => runtime.uniqueInPlace([...rows], ...rest),
      model.uniqueBy,
      arbitrary.options(ALL),
    ],
    ['unionOf', inChunks(runtime.unionOf), model.uniqueBy, arbitrary.options(ALL)],
    ['duplicatesBy', runtime.duplicatesBy, model.duplicatesBy, arbitrary.options(['missing'])],
    ['isUniqueBy', isUniqueBy, model.isUniqueBy, arbitrary.options(['missing'], ['throw'])],
    [
      'groupsBy',
      withoutKeys(groupsBy),
      withoutKeys(model.groupsBy),
      arbitrary.options(ALL, ['none']),
    ],
  ])('%s', (_name, actual, expected, options) => {
    fc.assert(
      fc.property(contacts, parts, options, (rows, given, chosen) => {
        expectSame(
          outcome(() => actual(rows, anyOf(...given), chosen)),
          outcome(() => byConnectedGroup(expected, rows, given, chosen)),
        );
      }),
      { numRuns: 200 },
    );
  });
});

test('the groups do not depend on the order of the list', () => {
  const shuffled = contacts.chain((rows) =>
    fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })),
  );
  const options = arbitrary.options(['missing'], ['throw']);
  fc.assert(
    fc.property(shuffled, parts, options, ([rows, others], given, chosen) => {
      const partition = (list) =>
        groupsBy(list, anyOf(...given), chosen)
          .map(({ items }) =>
            items
              .map((row) => rows.indexOf(row))
              .sort()
              .join(),
          )
          .sort();
      expect(partition(others)).toEqual(partition(rows));
    }),
    { numRuns: 300 },
  );
});

test('a part is compared only with the same part', () => {
  const rows = [
    { a: 1, b: 2 },
    { a: 2, b: 1 },
  ];
  expect(uniqueBy(rows, anyOf('a', 'b'))).toEqual(rows);
});

test("a group's key has each part of its first item, which is read once", () => {
  const phone = vi.fn((row) => row.phone);
  const rows = [{ first: 'A', last: 'B' }, { phone: 1 }, { first: 'A', last: 'B', phone: 1 }];
  expect(groupsBy(rows, anyOf(phone, ['first', 'last']), { keep: 'last' })).toEqual([
    { key: [undefined, ['A', 'B']], survivor: rows[2], items: rows, indices: [0, 1, 2] },
  ]);
  expect(phone.mock.calls).toEqual(rows.map((row) => [row]));
});

test('isUniqueBy stops at the first link', () => {
  const source = [{ a: 1 }, { b: 1 }, { a: 2, b: 1 }, 'unread'].values();
  expect(isUniqueBy(source, anyOf('a', 'b'))).toBe(false);
  expect([...source]).toEqual(['unread']);
});

test.each([
  ['one long chain of links', (n) => ({ a: [n >> 1], b: [(n + 1) >> 1] })],
  ['one key shared by all', (n) => ({ a: [0], b: [n] })],
])('%s takes a bounded number of comparisons for each item', (_name, make) => {
  const rows = _.times(20_000, (n) => make((n * 7919) % 20_000));
  const equals = vi.fn(deepEqual);
  const options = { equals: (a, b) => equals(a, b), hash: ([n]) => n };
  expect(uniqueBy(rows, anyOf('a', 'b'), options)).toEqual([rows[0]]);
  expect(equals.mock.calls.length).toBeLessThanOrEqual(rows.length);
  expect(uniqueBy(rows, anyOf('a', 'b'), { equals: deepEqual })).toEqual([rows[0]]);
});

test('it works when the ESM and CommonJS builds are mixed', async () => {
  const builds = [await import('typed-unique'), createRequire(import.meta.url)('typed-unique')];
  const rows = [{ a: [1] }, { b: [1] }, { a: [1], b: [1] }];
  expect(builds[0].anyOf).not.toBe(builds[1].anyOf);
  for (const [one, other] of [builds, builds.toReversed()]) {
    const by = other.anyOf('a', 'b');
    expect(one.uniqueBy(rows, by, { equals: other.deepEqual })).toEqual([rows[0]]);
    expect(one.groupsBy(rows, by, { equals: one.deepEqual })[0].key).toEqual([[1], undefined]);
    expect(() => one.uniqueAdjacent(rows, by)).toThrow('got anyOf');
  }
});
