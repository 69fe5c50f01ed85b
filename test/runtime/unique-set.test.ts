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
