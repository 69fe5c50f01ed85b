import { describe, expect, test, vi } from 'vitest';
import * as stdlib from '../../../src/compat/stdlib/index.ts';
import { source } from './source.ts';

const { array2iterator, iterAdd, iterForEach, iterIntersectionByHash, iterUnique } = stdlib;
const itself = (value) => value;

/** Each gives 0, 1, 2 for 0, 1, 2. */
const adapters = {
  iterUnique,
  iterUniqueBy: (input) => stdlib.iterUniqueBy(input, (a, b) => a !== b),
  iterUniqueByHash: (input) => stdlib.iterUniqueByHash(input, itself),
  iterDedupe: stdlib.iterDedupe,
  iterDedupeBy: (input) => stdlib.iterDedupeBy(input, itself),
  iterForEach: (input) => iterForEach(input, itself),
  iterReplicateBy: (input) => stdlib.iterReplicateBy(input, () => 1),
  iterStridedBy: (input) => stdlib.iterStridedBy(input, () => 1),
  iterAdd: (input) => iterAdd(input, 0),
  itercurange: stdlib.itercurange,
  iterThunk: stdlib.iterThunk(iterUnique),
  iterPipeline: stdlib.iterPipeline(iterUnique, stdlib.iterDedupe),
};

const intersect = (input) => iterIntersectionByHash(input, array2iterator([2, 1, 0]), itself);

describe.each(Object.entries(adapters))('%s', (_, adapt) => {
  test('pulls only what it is asked for', () => {
    const input = source(0, 1, 2);
    const output = adapt(input);
    expect(input.next).toHaveBeenCalledTimes(0);
    expect(output.next()).toEqual({ value: 0, done: false });
    expect(input.next).toHaveBeenCalledTimes(1);
  });

  test("passes on its input's last result, and then asks no more", () => {
    const next = vi.fn(() => ({ value: 'end', done: true }));
    const output = adapt({ next });
    expect([output.next(), output.next()]).toStrictEqual([
      { value: 'end', done: true },
      { done: true },
    ]);
    expect(next).toHaveBeenCalledTimes(1);
  });
});

describe.each(Object.entries({ ...adapters, iterIntersectionByHash: intersect }))(
  '%s',
  (_, adapt) => {
    test('reads and closes a bare iterator', () => {
      const output = adapt({ next: source(0, 1, 2).next });
      expect([...output]).toEqual([0, 1, 2]);
      expect(output.return()).toStrictEqual({ done: true });
    });

    test.each([0, 1])('return closes the input once, after %i values', (count) => {
      const input = source(0, 1, 2);
      const output = adapt(input);
      if (count > 0) output.next();
      expect(output.return('why')).toEqual({ value: 'why', done: true });
      expect([output.next(), output.return()]).toStrictEqual([{ done: true }, { done: true }]);
      expect(input.return).toHaveBeenCalledTimes(1);
    });

    test('a loop starts over where the input does', () => {
      const output = adapt(array2iterator([0, 1, 2]));
      output.next();
      expect([...output, ...output]).toEqual([0, 1, 2, 0, 1, 2]);
    });
  },
);

test.each([
  ['array2iterator', () => array2iterator([1, 2, 3])],
  ['iterSawtoothWave', stdlib.iterSawtoothWave],
  ['iterPulse', stdlib.iterPulse],
  ['iterBartlettPulse', stdlib.iterBartlettPulse],
])('%s ends on return, and starts over in a loop', (_, create) => {
  const output = create();
  const { value } = output.next();
  expect([output.return(7), output.next()]).toEqual([{ value: 7, done: true }, { done: true }]);
  const [again] = output;
  expect(again).toBe(value);
});

test('a loop over a generator goes on, and remembers what was seen', () => {
  const output = iterUnique([1, 1, 2].values());
  output.next();
  expect([...output]).toEqual([2]);
});

test('leaving a loop closes the input', () => {
  const input = source(1, 2);
  const [first] = iterUnique(input);
  expect([first, input.return.mock.calls.length]).toEqual([1, 1]);
});

function fail(message) {
  throw new Error(message);
}

test("a callback's error closes the input, and outranks an error in closing", () => {
  const input = { ...source(1), return: vi.fn(() => fail('closing')) };
  const output = iterForEach(input, () => fail('callback'));
  expect(() => [...output]).toThrow('callback');
  expect(input.return).toHaveBeenCalledTimes(1);
  expect(output.next().done).toBe(true);
});

test.each([
  ['iterAdd', iterAdd],
  ['iterIntersectionByHash', (a, b) => iterIntersectionByHash(a, b, itself)],
])('%s closes every input, even if one fails to', (_, combine) => {
  const second = source(1);
  const output = combine({ ...source(1), return: () => fail('closing') }, second);
  expect(() => output.return()).toThrow('closing');
  expect(second.return).toHaveBeenCalledTimes(1);
});
