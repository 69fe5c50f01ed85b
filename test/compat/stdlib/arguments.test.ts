import { expect, test, vi } from 'vitest';
import * as stdlib from '../../../src/compat/stdlib/index.ts';
import { source } from './source.ts';

const input = () => source(1, 2);
const fn = () => 1;

/** Calls an export, and whatever it defers. */
function use(name, args) {
  const result = stdlib[name](...args);
  return typeof result === 'function' ? result(input()) : [...result];
}

test.each([
  ['iterUniqueBy', (...rest) => [input(), ...rest]],
  ['iterUniqueByHash', (...rest) => [input(), ...rest]],
  ['iterForEach', (...rest) => [input(), ...rest]],
  ['iterReplicateBy', (...rest) => [input(), ...rest]],
  ['iterIntersectionByHash', (...rest) => [input(), input(), ...rest]],
  ['iterIntersectionByHash', (...rest) => [input(), input(), input(), ...rest]],
  ['array2iterator', (...rest) => [[1], ...rest]],
  ['iterator2arrayview', (...rest) => [input(), [0], ...rest]],
  ['iterator2arrayview', (...rest) => [input(), [0], 0, ...rest]],
  ['iterator2arrayview', (...rest) => [input(), [0], 0, 1, ...rest]],
  ['iterStridedBy', (callback, thisArg) => [input(), callback, thisArg]],
  ['iterStridedBy', (callback, thisArg) => [input(), callback, 1, thisArg]],
  ['iterStridedBy', (callback, thisArg) => [input(), callback, 1, true, thisArg]],
])('%s calls back on its thisArg (%#)', (name, argumentsWith) => {
  // One that could be taken for an iterator.
  const thisArg = input();
  const callback = vi.fn(fn);
  use(name, argumentsWith(callback, thisArg));
  expect(callback.mock.contexts[0]).toBe(thisArg);
});

const takeIterators = Object.keys(stdlib).filter((name) =>
  /Unique|Dedupe|ForEach|Replicate|Strided|view|range/.test(name),
);
const waves = ['iterSawtoothWave', 'iterPulse', 'iterBartlettPulse'];

test.each([
  ...takeIterators.flatMap((name) => [
    [name, 'iterator', [[1], fn]],
    [name, 'iterator', [null, fn]],
  ]),
  ['iterUniqueBy', 'predicate', [input()]],
  ['iterUniqueByHash', 'hash', [input(), 'id']],
  ['iterDedupe', 'limit', [input(), 0]],
  ['iterDedupe', 'limit', [input(), undefined]],
  ['iterDedupeBy', 'limit', [input(), 1.5, fn]],
  ['iterDedupeBy', 'fn', [input(), 2]],
  ['iterIntersectionByHash', 'iterators[1]', [input(), fn]],
  ['iterIntersectionByHash', 'iterators[2]', [input(), input(), [], fn, {}]],
  ['iterIntersectionByHash', 'hash', [input(), input()]],
  ['array2iterator', 'src', ['text']],
  ['array2iterator', 'src', [{ length: -1 }]],
  ['array2iterator', 'map', [[], null]],
  ['iterator2arrayview', 'dest', [input(), {}]],
  ['iterator2arrayview', 'begin', [input(), [], '1']],
  ['iterator2arrayview', 'end', [input(), [], 0, NaN]],
  ['iterator2arrayview', 'map', [input(), [], 0, 1, 2]],
  ['iterForEach', 'fn', [input(), {}]],
  ['iterReplicateBy', 'fn', [input(), 2]],
  ['iterReplicateBy', 'the result of fn', [input(), () => 0.5]],
  ['iterStridedBy', 'fn', [input(), 2]],
  ['iterStridedBy', 'offset', [input(), fn, -1, true]],
  ['iterStridedBy', 'eager', [input(), fn, 0, 'yes', {}]],
  ['iterStridedBy', 'the result of fn', [input(), () => 0]],
  ['iterThunk', 'fn', []],
  ['iterPipeline', 'stages[0]', []],
  ['iterPipeline', 'stages[1]', [[fn, 2]]],
  ['iterPipeline', 'the result of stages[0]', [fn, fn]],
  ['iterAdd', 'terms[1]', [input()]],
  ['iterAdd', 'terms[2]', [input(), 1, '1']],
  ...waves.flatMap((name) => [
    [name, 'options', [[]]],
    [name, 'options', [null]],
    [name, 'period', [{ period: 0 }]],
    [name, 'offset', [{ offset: 0.5 }]],
    [name, 'iter', [{ iter: -1 }]],
  ]),
  ['iterSawtoothWave', 'amplitude', [{ amplitude: -1, iter: 0 }]],
  ['iterPulse', 'duration', [{ duration: 0, iter: 0 }]],
  ['iterPulse', 'min', [{ min: NaN, iter: 0 }]],
  ['iterPulse', 'max', [{ max: '1', iter: 0 }]],
  ['iterBartlettPulse', 'duration', [{ duration: 3.5, iter: 0 }]],
  ['iterBartlettPulse', 'amplitude', [{ amplitude: 0, iter: 0 }]],
])('%s names a bad %s (%#)', (name, argument, args) => {
  const error = {
    name: 'TypeError',
    message: expect.stringContaining(`${name}: ${argument} must be`),
  };
  expect(() => use(name, args)).toThrow(expect.objectContaining(error));
});

test.each(['iterThunk', 'iterPipeline'])('a stage from %s names a bad iterator', (name) => {
  const call = () => stdlib[name](fn)([1]);
  expect(call).toThrow(new TypeError(`${name}: iterator must be an iterator, got Array`));
});

test.each([
  ['iterPulse', { period: 4, duration: 4 }],
  ['iterBartlettPulse', { period: 4, duration: 5 }],
  ['iterBartlettPulse', { duration: 2 }],
  ['iterBartlettPulse', { period: 2 }],
])('%s with %o is a RangeError', (name, options) => {
  expect(() => stdlib[name](options)).toThrow(RangeError);
  expect(() => stdlib[name](options)).toThrow(`${name}: duration must be`);
});
