import { expect, test, vi } from 'vitest';
import {
  array2iterator,
  iterAdd,
  iterator2arrayview,
  iterBartlettPulse,
  itercurange,
  iterDedupe,
  iterDedupeBy,
  iterForEach,
  iterIntersectionByHash,
  iterPipeline,
  iterPulse,
  iterReplicateBy,
  iterSawtoothWave,
  iterStridedBy,
  iterThunk,
  iterUnique,
  iterUniqueBy,
  iterUniqueByHash,
} from '../../../src/compat/stdlib/index.ts';
import { source } from './source.ts';

/** An array that keeps its elements behind `get` and `set`, as stdlib's complex arrays do. */
const accessorArray = (values) => ({
  length: values.length,
  get: (index) => values[index],
  set: (value, index) => (values[index] = value),
});

test('iterUnique compares by ===', () => {
  const object = {};
  const input = source(-0, 0, '0', NaN, NaN, object, {}, object, undefined, undefined);
  expect([...iterUnique(input)]).toEqual([-0, '0', NaN, NaN, {}, {}, undefined]);
});

test('iterUniqueBy asks about each kept value, oldest first, until one is not different', () => {
  const differ = vi.fn((kept, value) => Math.abs(kept - value) > 1);
  expect([...iterUniqueBy(source(1, 5, 2, 5), differ)]).toEqual([1, 5]);
  expect(differ.mock.calls).toEqual([
    [1, 5],
    [1, 2],
    [1, 5],
    [5, 5],
  ]);
});

test('iterUniqueBy leaves NaN and identical values to the predicate', () => {
  expect([...iterUniqueBy(source(NaN, NaN), () => false)]).toEqual([NaN]);
  expect([...iterUniqueBy(source(1, 1), () => 'different')]).toEqual([1, 1]);
});

test('iterUniqueByHash hashes each value once, and compares hashes by ===', () => {
  const hash = vi.fn(parseFloat);
  expect([...iterUniqueByHash(source('1a', '1b', 'x', 'y'), hash)]).toEqual(['1a', 'x', 'y']);
  expect(hash.mock.calls).toEqual([['1a'], ['1b'], ['x'], ['y']]);
});

test('iterDedupe limits each run', () => {
  const input = () => source(undefined, 1, 1, 1, NaN, NaN, 1);
  expect([...iterDedupe(input())]).toEqual([undefined, 1, NaN, NaN, 1]);
  expect([...iterDedupe(input(), 2)]).toEqual([undefined, 1, 1, NaN, NaN, 1]);
  expect([...iterDedupe(source(0, -0), 2)]).toEqual([0, -0]);
});

test('iterDedupeBy limits each run of a key, and tells fn what came before', () => {
  const keyOf = vi.fn((text) => text[0]);
  expect([...iterDedupeBy(source('a1', 'a2', 'b1'), keyOf)]).toEqual(['a1', 'b1']);
  expect(keyOf.mock.calls).toEqual([
    ['a1', undefined, undefined, 0, NaN],
    ['a2', 'a1', 'a1', 1, 'a'],
    ['b1', 'a2', 'a1', 2, 'a'],
  ]);
  expect([...iterDedupeBy(source('a1', 'a2', 'a3'), 2, keyOf)]).toEqual(['a1', 'a2']);
});

test('iterIntersectionByHash gives the first value for each hash that all inputs have', () => {
  const inputs = [source(-3, 1, 3, NaN, 2), source(2, 2, 3, 1, NaN), source(NaN, -2, 3)];
  expect([...iterIntersectionByHash(...inputs, Math.abs)]).toEqual([-3, 2]);
});

test('iterIntersectionByHash reads nothing at first, and no input that cannot matter', () => {
  const inputs = [source(1), source(2), source(1)];
  const pulls = () => inputs.map(({ next }) => next.mock.calls.length);
  const output = iterIntersectionByHash(...inputs, Math.abs);
  expect(pulls()).toEqual([0, 0, 0]);
  expect(output.next().done).toBe(true);
  expect(pulls()).toEqual([2, 2, 0]);
});

test('array2iterator reads live, and maps on demand', () => {
  const array = ['a', 'b'];
  const map = vi.fn((value) => value.toUpperCase());
  const output = array2iterator(array, map);
  output.next();
  expect(map.mock.calls).toEqual([['a', 0, array]]);
  array.splice(1, 1, 'c', 'd');
  expect([output.next().value, output.next().value, output.next().done]).toEqual(['C', 'D', true]);
});

test.each([{ length: 2, 0: 1, 1: 2 }, Uint8Array.of(1, 2), accessorArray([1, 2])])(
  'array2iterator reads an array-like (%#)',
  (src) => {
    expect([...array2iterator(src)]).toEqual([1, 2]);
  },
);

test.each([
  [[], [1, 2, 3, 0]],
  [[2], [0, 0, 1, 2]],
  [
    [-3, -1],
    [0, 1, 2, 0],
  ],
  [
    [-9, 1],
    [1, 0, 0, 0],
  ],
  [
    [3, 9],
    [0, 0, 0, 1],
  ],
  [
    [3, 1],
    [0, 0, 0, 0],
  ],
])('iterator2arrayview fills the range %j', (bounds, expected) => {
  const dest = [0, 0, 0, 0];
  expect(iterator2arrayview(source(1, 2, 3), dest, ...bounds)).toBe(dest);
  expect(dest).toEqual(expected);
});

test('iterator2arrayview maps, and leaves the other values for the next call', () => {
  const input = source('a', 'b', 'c');
  const values = [0, 0, 0];
  iterator2arrayview(input, accessorArray(values), 1, (...args) => args.join());
  expect(values).toEqual([0, 'a,1,0', 'b,2,1']);
  expect(input.return).not.toHaveBeenCalled();
  expect(iterator2arrayview(input, [0])).toEqual(['c']);
});

test('iterForEach passes each value on, whatever fn returns', () => {
  const visit = vi.fn(() => false);
  expect([...iterForEach(source('a', 'b'), visit)]).toEqual(['a', 'b']);
  expect(visit.mock.calls).toEqual([
    ['a', 0],
    ['b', 1],
  ]);
});

test('iterReplicateBy repeats or leaves out each value', () => {
  const count = vi.fn((value) => value);
  expect([...iterReplicateBy(source(2, 0, -1, 1), count)]).toEqual([2, 2, 1]);
  expect(count.mock.calls).toEqual([
    [2, 0, 0],
    [0, 1, 2],
    [-1, 2, 3],
    [1, 3, 4],
  ]);
});

test('iterStridedBy steps from the offset', () => {
  const stride = vi.fn((value, index) => index);
  expect([...iterStridedBy(source(...'abcdef'), stride, 1)]).toEqual(['b', 'c', 'e']);
  expect(stride.mock.calls).toEqual([
    ['b', 1, 0, 0],
    ['c', 2, 1, 1],
    ['e', 4, 2, 2],
  ]);
});

test.each([
  [false, 0],
  [true, 2],
])('iterStridedBy with eager %s pulls %i values at once', (eager, pulls) => {
  const input = source(1, 2, 3);
  const output = iterStridedBy(input, () => 1, 2, eager);
  expect(input.next).toHaveBeenCalledTimes(pulls);
  expect([...output]).toEqual([3]);
  expect([...iterStridedBy(source(1), () => 1, 5, eager)]).toEqual([]);
});

test('iterThunk passes on its arguments and no others', () => {
  const fn = vi.fn(() => 'result');
  const input = source();
  const stage = iterThunk(fn, 'a', 'b');
  expect(fn).not.toHaveBeenCalled();
  expect(stage(input, 'extra')).toBe('result');
  expect(fn.mock.calls).toStrictEqual([[input, 'a', 'b']]);
});

test('iterPipeline runs its stages from left to right, afresh for each input', () => {
  const stages = [iterUnique, iterThunk(iterAdd, 10), (values) => [...values].join()];
  for (const pipeline of [iterPipeline(...stages), iterPipeline(stages)]) {
    expect([pipeline(source(1, 1, 2)), pipeline(source(2))]).toEqual(['11,12', '12']);
  }
});

test('iterAdd sums to the shortest input', () => {
  expect([...iterAdd(source(1, '2', 3), 100, source(10, 20, 30, 40))]).toEqual([111, NaN, 133]);
  expect(iterAdd(1, 2).next().value).toBe(3);
});

test('itercurange gives the running range, and NaN from the first non-number on', () => {
  expect([...itercurange(source(3, 5, 4, -1, '9', 2))]).toEqual([0, 2, 2, 6, NaN, NaN]);
});

test.each([
  ['a sawtooth', iterSawtoothWave, {}, [0, 0.2, 0.4, 0.6, 0.8, 1, -0.8, -0.6, -0.4, -0.2, 0]],
  ['a sawtooth', iterSawtoothWave, { period: 4, amplitude: 6, offset: 1 }, [-3, 0, 3, 6, -3]],
  ['a pulse', iterPulse, {}, [1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1]],
  ['a pulse', iterPulse, { period: 5, offset: -6 }, [1, 0, 0, 0, 1]],
  ['a pulse', iterPulse, { period: 4, duration: 3, min: -2, max: 2 }, [2, 2, 2, -2, 2]],
  ['a pulse', iterPulse, { period: 1 }, [0, 0]],
  ['a pulse', iterPulse, {}, []],
  ['a triangle', iterBartlettPulse, { offset: 1 }, [0, 0, 2 / 99]],
  ['a triangle', iterBartlettPulse, { period: 5, amplitude: 4 }, [0, 2, 4, 2, 0, 0, 2]],
  ['a triangle', iterBartlettPulse, { period: 5, duration: 3, offset: 1 }, [0, 0, 1, 0, 0]],
])('%s (%#)', (_, wave, options, expected) => {
  const values = [...wave({ ...options, iter: expected.length })];
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 12)));
});
