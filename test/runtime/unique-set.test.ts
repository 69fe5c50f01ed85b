import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepEqual, UniqueSet } from '../../src/index.ts';

test('changes during iteration are seen as a Set sees them', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'delete', 'delete', 'next', 'next', 'clear'),
    fc.nat(5),
  );
  const replay = (set, steps) => {
    const iterator = set[Symbol.iterator]();
    const log = steps.map(([name, key]) =>
      name === 'next' ? iterator.next() : set[name](key) === true,
    );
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

test('an iterator keeps its place while deletions renumber the set', () => {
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
