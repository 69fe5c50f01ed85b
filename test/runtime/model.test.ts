import fc from 'fast-check';
import _ from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import * as runtime from '../../src/index.ts';
import { MAX_NATIVE_SIZE } from '../../src/runtime/internal/canonical/native-key.ts';
import * as arbitrary from './arbitraries.ts';
import { expectSame, outcome } from './expect-same.ts';
import { describeItems, matches, model } from './model.ts';

const { lazyUniqueBy, uniqueBy, uniqueInPlace, UniqueSet } = runtime;
const ALL = ['keep', 'position', 'missing'];

/** Where the tests make Maps tiny, a long list would take a chain of hundreds of them. */
const takesLongLists = MAX_NATIVE_SIZE > 1000;

function agrees(actual, expected, input, options, numRuns = 400) {
  fc.assert(
    fc.property(input, arbitrary.by, options, (...args) => {
      expectSame(
        outcome(() => actual(...args)),
        outcome(() => expected(...args)),
      );
    }),
    { numRuns },
  );
}

// From 200 items on there is a front table. It is built at 16 keys, and anew at 1,024 if there are
// more than 2,048 items.
describe.each([
  ['a few keys', arbitrary.items, 400],
  ['about 16 keys', arbitrary.itemsAfter(12, 200), 30],
  ...(takesLongLists
    ? [
        ['about 200 items', arbitrary.itemsAfter(170, 0), 15],
        ['about 1,024 keys', arbitrary.itemsAfter(1020, 1030), 3],
      ]
    : []),
])('agrees with the quadratic model on %s', (_size, items, runs) => {
  const lists = fc
    .tuple(items, fc.array(arbitrary.items, { maxLength: 2 }), fc.nat(3))
    .map(([first, others, step]) => [
      first,
      ...others.map((list) => [...list, ...first.filter((_item, at) => step && at % step === 0)]),
    ]);

  test.each([
    ['uniqueBy', items, arbitrary.options(ALL)],
    ['uniqueAdjacent', items, arbitrary.options(['keep', 'missing'])],
    ['duplicatesBy', items, arbitrary.options(['missing'])],
    ['groupsBy', items, arbitrary.options(ALL, ['none'])],
    ['unionOf', lists, arbitrary.options(ALL)],
    ['intersectionOf', lists, arbitrary.options(ALL)],
    ['differenceOf', lists, arbitrary.options(ALL)],
    ['symmetricDifferenceOf', lists, arbitrary.options(ALL)],
  ])('%s', (name, input, options) => agrees(runtime[name], model[name], input, options, runs));

  test('isUniqueBy', () => {
    const cutNearFirstRepeat = (isUnique) => (list, by, options) => {
      const first = _.min(model.duplicatesBy(list, by, options).map(({ indices }) => indices[1]));
      return [first, first + 1].map((end) => isUnique(list.slice(0, end), by, options));
    };
    const [actual, expected] = [runtime.isUniqueBy, model.isUniqueBy].map(cutNearFirstRepeat);
    agrees(actual, expected, items, arbitrary.options(['missing'], ['throw']), runs);
  });

  test.each([
    ['uniqueBy of an iterator', (list, ...rest) => uniqueBy(list.values(), ...rest), ALL, []],
    ['uniqueInPlace', (list, ...rest) => uniqueInPlace([...list], ...rest), ALL, []],
    ['lazyUniqueBy', (...args) => [...lazyUniqueBy(...args)], ['missing'], []],
    ['a clone', (...args) => [...new UniqueSet(...args).clone()], ['keep', 'missing'], ['none']],
    [
      'the survivors of groupsBy',
      (...args) => _.map(runtime.groupsBy(...args), 'survivor'),
      ALL,
      ['none'],
    ],
    ['new UniqueSet', (...args) => [...new UniqueSet(...args)], ['keep', 'missing'], ['none']],
  ])('%s', (_name, run, names, except) => {
    agrees(run, model.uniqueBy, items, arbitrary.options(names, except), runs);
  });
});

describe('agrees with a model', () => {
  test.each([[], [[]]])('set operations on %o', (...lists) => {
    for (const name of ['unionOf', 'intersectionOf', 'differenceOf', 'symmetricDifferenceOf']) {
      expect(runtime[name](lists)).toEqual([]);
    }
  });

  test('UniqueSet under additions and deletions', () => {
    const viaSet = (items, by, options) => {
      let set = new UniqueSet([], by, options);
      const log = items.map((item, step) => {
        if (step % 7 === 6) {
          // A clone goes on as the original would have, whatever then becomes of that.
          const original = set;
          set = original.clone();
          for (const doomed of items) original.add(doomed).delete(doomed);
        }
        return step % 3 === 2
          ? [set.has(item), set.get(item), set.delete(item)]
          : set.add(item).size;
      });
      return [...log, ...set];
    };
    const viaList = (items, by, options) => {
      const kept = [];
      const log = items.map((item, step) => {
        const [row] = describeItems([item], by, options);
        const found = row && kept.find((other) => matches(row, other, options));
        if (step % 3 === 2) return _.pull(kept, found) && [!!found, found?.item, !!found];
        return row && !found ? kept.push(row) : kept.length;
      });
      return [...log, ..._.map(kept, 'item')];
    };
    agrees(viaSet, viaList, arbitrary.items, arbitrary.options(['missing'], ['throw']));
  });

  test.each([undefined, { equals: Object.is, hash: (id) => id >> 1 }])(
    'UniqueSet through many additions and deletions, given %o',
    (options) => {
      const [ids] = fc.sample(fc.array(fc.nat(300), { minLength: 3000, maxLength: 3000 }), 1);
      const set = new UniqueSet([], ['id', 'id'], options);
      const native = new Set();
      ids.forEach((id, step) => {
        if (step % 1000 < 300) {
          expect(set.add({ id }).size).toBe(native.add(id).size);
        } else expect(set.delete({ id })).toBe(native.delete(id));
      });
      expect(_.map([...set], 'id')).toEqual([...native]);
    },
  );

  test('lazyUniqueBy with window and ttl', () => {
    let now;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const limit = fc.option(fc.integer({ min: 1, max: 20 }), { nil: undefined });
    const options = fc
      .tuple(arbitrary.options(['missing']), fc.record({ window: limit, ttl: limit }))
      .map(([a, b]) => ({ ...a, ...b }));
    function* ticking(items) {
      for (now = 0; now < items.length; now++) yield items[now];
    }
    const viaList = (items, by, options) => {
      const { window = Infinity, ttl = Infinity } = options;
      let recent = [];
      const memory = [];
      const isNew = (row) => {
        if (row.lacksKey) return true;
        const live = (kept) => recent.includes(kept) && row.index < kept.index + ttl;
        const known = memory.find((kept) => live(kept) && matches(row, kept, options));
        if (!known) {
          memory.push(row);
          recent = recent.filter((kept) => !matches(row, kept, options));
        }
        recent = [..._.without(recent, known), known ?? row].slice(-window);
        return !known;
      };
      return _.map(describeItems(items, by, options).filter(isNew), 'item');
    };
    const viaLazy = (items, ...rest) => [...lazyUniqueBy(ticking(items), ...rest)];
    agrees(viaLazy, viaList, arbitrary.items, options);
    vi.restoreAllMocks();
  });

  test.each([3, 200])('lazyUniqueBy with a window of %i, over a long stream', (window) => {
    const [ids] = fc.sample(fc.array(fc.nat(window * 3), { minLength: 5000, maxLength: 5000 }), 1);
    let recent = [];
    const expected = ids.filter((id) => {
      const isNew = !recent.includes(id);
      recent = [..._.without(recent, id), id].slice(-window);
      return isNew;
    });
    expect([...lazyUniqueBy(ids, (id) => `key ${id}`, { window })]).toEqual(expected);
  });

  test.runIf(takesLongLists).each([15, 16, 17, 99, 100, 199, 200, 1024, 1025, 8192, 8193])(
    '%i keys, as tables grow',
    (count) => {
      const [integers] = fc.sample(
        fc.uniqueArray(fc.integer(), { minLength: count, maxLength: count }),
        1,
      );
      const long = integers.map((id) => `https://example.com/items/${id}`);
      const spaced = [1, 3, 4096].map((step) => _.range(count).map((n) => (n - 40) * step));
      for (const keys of [integers, integers.map(String), long, ...spaced]) {
        expect(uniqueBy(keys)).toEqual(keys);
        const rows = [...keys, ...keys, ...(count < 20 ? _.times(200, () => keys[0]) : [])].map(
          (id) => ({ id }),
        );
        const expected = rows.slice(0, count);
        for (const by of ['id', ['id', 'id']]) expect(uniqueBy(rows, by)).toEqual(expected);
        expect(uniqueBy(rows, 'id', { keep: 'last' })).toEqual(expected);
        expect([...lazyUniqueBy(rows, 'id')]).toEqual(expected);
      }
    },
  );
});

describe('agrees with lodash', () => {
  const single = arbitrary.by.filter((by) => !Array.isArray(by) && by != null);
  const none = fc.constant(undefined);

  test('uniq', () => {
    agrees(
      (items) => uniqueBy(items),
      (items) => _.uniq(items),
      arbitrary.items,
      none,
    );
  });

  test('uniqBy', () => {
    fc.assert(
      fc.property(arbitrary.items, single, (items, by) => {
        expectSame(uniqueBy(items, by), _.uniqBy(items, by));
      }),
    );
  });

  test('uniqWith', () => {
    const atMost = (a, b) => a <= b;
    const data = fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 20 });
    fc.assert(
      fc.property(data, fc.array(fc.integer()), (values, numbers) => {
        const items = [...values, ...structuredClone(values)];
        // eslint-disable-next-line typed-unique/prefer-unique-by -- it is the reference
        expectSame(uniqueBy(items, { equals: runtime.deepEqual }), _.uniqWith(items, _.isEqual));
        expectSame(uniqueBy(numbers, { equals: atMost }), _.uniqWith(numbers, atMost));
      }),
    );
  });
});
