import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { computed, readonly, ref } from 'vue';
import { deepEqual, UniqueSet } from '../../src/index.ts';

test('changes during iteration are seen as a Set sees them', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'delete', 'delete', 'next', 'next', 'restart', 'clear'),
    fc.nat(5),
  );
  const replay = (set, steps) => {
    const iterators = [set.values(), set.values()];
    const log = steps.map(([name, key]) => {
      if (name === 'restart') iterators[key % 2] = set.values();
      else if (name !== 'next') return set[name](key) === true;
      return iterators[key % 2].next();
    });
    return [log, set.size, [...set]];
  };
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      expect(replay(new UniqueSet([0, 1, 2]), steps)).toEqual(replay(new Set([0, 1, 2]), steps));
    }),
    { numRuns: 500 },
  );
});

test('a large probe that is changed between lookups is read afresh', () => {
  const row = (last) => [...Array(500).fill(0), last];
  const set = new UniqueSet([row(1)], { equals: deepEqual });
  const probe = row(1);
  expect(set.has(probe)).toBe(true);
  probe[500] = 2;
  expect(set.has(probe)).toBe(false);
});

test('under missing: throw, adding throws and looking up does not', () => {
  const set = new UniqueSet([{ id: 1 }], 'id', { missing: 'throw' });
  expect(() => set.add({})).toThrow('UniqueSet: missing key at index 1');
  expect([set.has({}), set.delete({}), set.size]).toEqual([false, false, 1]);
});

test('an iterator keeps its place through many deletions', () => {
  const ids = Array.from({ length: 2000 }, (_, id) => id);
  const drain = (set) => {
    const seen = [];
    for (const id of set) {
      seen.push(id);
      for (const gone of [id, id + 1, id + 3]) set.delete(gone);
    }
    return seen;
  };
  expect(drain(new UniqueSet(ids))).toEqual(drain(new Set(ids)));
});

test('it serves as a set-like, whose keys are its items', () => {
  const rows = [{ id: 1 }, { id: 2 }];
  const set = new UniqueSet([...rows, { id: 1 }], 'id');
  const calls = [];
  set.forEach(function (...args) {
    calls.push([this, ...args]);
  }, 'this');

  expect([[...set.keys()], [...set.values()]]).toEqual([rows, rows]);
  expect([...set.entries()]).toEqual(rows.map((row) => [row, row]));
  expect(calls).toEqual(rows.map((row) => ['this', row, row, set]));
  expect(inspect(set)).toBe('UniqueSet(2) { { id: 1 }, { id: 2 } }');
  expect(JSON.stringify(set)).toBe('{}');
});

test.each([
  ['id', undefined, 1, 2],
  [['id', 'team'], undefined, [1, 'a'], [1, 'b']],
  ['tags', { equals: deepEqual }, ['x'], ['y']],
  [['id', 'tags'], { equals: deepEqual }, [1, ['x']], [2, ['x']]],
])('looks up by the key alone, given %o', (by, options, key, otherKey) => {
  const row = { id: 1, team: 'a', tags: ['x'] };
  const others = Array.from({ length: 40 }, (_, n) => ({ id: n + 10, tags: [n] }));
  for (const rows of [[row], [row, ...others]]) {
    const set = new UniqueSet(rows, by, options);
    const lookUp = (given) => [set.hasKey(given), set.getByKey(given), set.deleteByKey(given)];
    expect(lookUp(otherKey)).toEqual([false, undefined, false]);
    expect(lookUp(key)).toEqual([true, row, true]);
    expect([set.has(row), set.size]).toEqual([false, rows.length - 1]);
  }
});

test("the constructor calls a subclass's add", () => {
  class Tags extends UniqueSet {
    add(tag) {
      return super.add(tag.toLowerCase());
    }
  }
  expect([...new Tags(['A', 'a'])]).toEqual(['a']);
});

test.each(['keys', 'values', 'entries', Symbol.iterator])('%s goes on after a break', (method) => {
  const afterBreak = (set) => {
    const iterator = set[method]();
    for (const item of iterator) if (item) break;
    return [...iterator];
  };
  expect(afterBreak(new UniqueSet([1, 2, 3]))).toEqual(afterBreak(new Set([1, 2, 3])));
});

test.each([['id'], [['id']]])('a keep may delete from its own set, by %o', (by) => {
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, count: 1 }));
  for (const doomed of [rows.slice(0, -1), rows]) {
    const set = new UniqueSet(rows, by, {
      keep(kept, next) {
        for (const row of doomed) set.delete(row);
        return { ...kept, count: kept.count + next.count };
      },
    });
    set.add(rows[499]);
    expect([set.size, [...set], set.has(rows[499])]).toEqual([1, [{ id: 499, count: 2 }], true]);
  }
});

test.each([
  [undefined, undefined],
  ['owner', undefined],
  [['id', 'owner'], undefined],
  [undefined, { equals: deepEqual }],
])("by %o, %o, it is reactive in Vue's ref", (by, options) => {
  const warn = vi.spyOn(console, 'warn');
  const row = { id: 1, owner: {} };
  const set = ref(new UniqueSet([], by, options));
  const view = readonly(set);
  const state = [
    () => set.value.size,
    () => set.value.has(row),
    () => view.value.values().next().value?.id,
  ].map((read) => computed(read));
  const read = () => state.map(({ value }) => value);

  expect(read()).toEqual([0, false, undefined]);
  set.value.add(row).add(row);
  expect(read()).toEqual([1, true, 1]);
  for (const item of set.value) set.value.delete(item);
  expect(read()).toEqual([0, false, undefined]);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test('a clone keeps the keys that the items stand under, and reads none again', () => {
  const by = vi.fn((row) => row.id);
  const set = new UniqueSet([{ id: 1 }, { id: 1 }], by, { keep: () => ({ id: 'merged' }) });
  const clone = set.clone();
  expect(by).toHaveBeenCalledTimes(2);
  expect([clone.getByKey(1), clone.hasKey('merged')]).toEqual([{ id: 'merged' }, false]);
});

test('a deeply frozen set, as in a store, can be read and cloned', () => {
  const freeze = (value) => {
    if (typeof value !== 'object' || Object.isFrozen(value)) return;
    for (const key of Reflect.ownKeys(Object.freeze(value))) freeze(value[key]);
  };
  for (const rows of [[], [{ id: 1 }]]) {
    const set = new UniqueSet(rows, ['id'], { equals: deepEqual });
    freeze(set);
    expect([[...set], set.has({ id: 2 }), set.clone().add({ id: 2 }).size]).toEqual([
      rows,
      false,
      rows.length + 1,
    ]);
  }
});

test('reading a set does not make it unequal to its twin', () => {
  const [set, twin] = [new UniqueSet([1, 2]), new UniqueSet([1, 2])];
  set.values().next();
  expect([deepEqual(set, twin), deepEqual(set, new UniqueSet([1, 3]))]).toEqual([true, false]);
});

test('an equals may delete from its own set', () => {
  const equals = (candidate, kept) => {
    if (candidate === 3) set.delete(1);
    return candidate === kept;
  };
  const set = new UniqueSet([1, 2], { equals });
  expect([...set.add(3).add(3)]).toEqual([2, 3]);
});

test('an item that keep turned down can be changed and added again', () => {
  const options = { equals: deepEqual, hash: ({ id }) => id, keep: (kept) => kept };
  const draft = { id: 1, version: 1 };
  const set = new UniqueSet([{ ...draft }, draft], options);
  draft.version = 2;
  expect(set.add(draft).size).toBe(2);
});

test('a merge in a clone leaves the keys of the original alone', () => {
  const keep = (kept, next) => Object.assign(next, { n: kept.n + next.n });
  const set = new UniqueSet([{ n: 1 }], { equals: (a, b) => a.n === b.n, keep });
  set.clone().add({ n: 1 });
  expect([set.has({ n: 2 }), set.has({ n: 1 })]).toEqual([false, true]);
});
