import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import * as runtime from '../../src/index.ts';

const { atPath, deepEqualExcept, unionOf, uniqueBy, uniqueInPlace, UniqueSet } = runtime;

const call = (name, items, ...rest) => {
  if (name === 'UniqueSet') return new UniqueSet(items, ...rest);
  return runtime[name](name.endsWith('Of') ? [items] : items, ...rest);
};

function expectTypeError(run, message) {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(message);
}

describe.each([
  ['uniqueBy', ['window']],
  ['uniqueInPlace', ['ttl']],
  ['uniqueAdjacent', ['position']],
  ['groupsBy', ['window']],
  ['duplicatesBy', ['keep', 'position']],
  ['isUniqueBy', ['keep', 'position']],
  ['unionOf', ['window']],
  ['intersectionOf', ['window']],
  ['differenceOf', ['window']],
  ['symmetricDifferenceOf', ['window']],
  ['UniqueSet', ['position']],
  ['lazyUniqueBy', ['keep', 'position']],
])('%s', (name, foreignOptions) => {
  const refuses = (args, pattern) =>
    expectTypeError(() => call(name, ...args), new RegExp(`^${name}: ${pattern}`));

  test('refuses what is not a list', () => {
    for (const items of [7, true, {}, { length: -1 }, Promise.resolve([]), () => []]) {
      refuses([items], '(items|lists\\[0]) must be');
    }
  });

  test('refuses a bad by', () => {
    for (const by of [true, 1n, [], [null], [['a']], Array(1), /a/, new Set(['a'])]) {
      refuses([[], by], 'by must be');
    }
    refuses([[], {}, {}], 'by must be');
  });

  test('refuses a comparison in the place of the key', () => {
    for (const by of [runtime.deepEqual, deepEqualExcept('id'), ['id', runtime.deepEqual]]) {
      refuses([[], by], '.*\\{ equals: deepEqual }');
    }
  });

  test('refuses bad options', () => {
    for (const option of ['kep', 'constructor', ...foreignOptions]) {
      refuses([[], { [option]: 'last' }], `.*option.*missing.*"${option}"`);
    }
    refuses([[], 'id', 'last'], 'options must be an object, got "last"');
    refuses([[], { missing: 'skip' }], `missing must be 'compare' or .* got "skip"`);
    refuses([[], { equals: null }], 'equals must be a function, got null');
    refuses([[], { hash: String }], '.*equals.*hash');
  });
});

test.each([
  [() => uniqueBy([], { keep: true }), "keep must be 'first' or 'last' or 'none' or a function"],
  [() => uniqueBy([1], { equals: Object.is, hash: () => ({}) }), 'hash must be a string or number'],
  [() => uniqueBy([1, 2], { equals: async () => false }), 'equals must be a boolean, got Promise'],
  [() => uniqueBy([{}, {}], 'id', { keep: (a, b) => a.v > b.v }), 'keep must be the item to keep'],
  [() => uniqueBy([{}, {}], 'id', { keep: (a, b) => a.v - b.v }), 'keep must be the item to keep'],
  [() => uniqueBy([1, 1], { keep: () => undefined }), 'keep must be the item to keep'],
  [() => new UniqueSet([], ['a', 'b']).hasKey('a'), 'the key must be an array of 2 parts'],
  [() => new UniqueSet().forEach(), 'forEach must be a function'],
  [() => uniqueBy(Promise.resolve([])), 'got Promise'],
  [() => uniqueBy([], { keep: '\u001b[2J' }), 'got "\\u001b[2J"'],
  [() => [[1]].map(uniqueBy), 'options must be an object'],
  [() => new UniqueSet([], { keep: 'none' }), "keep must be 'first' or 'last' or a function"],
  [() => uniqueInPlace(Object.seal([1, 1])), 'not frozen or sealed'],
  [() => uniqueInPlace(new Uint8Array(2)), 'must be an array'],
  [() => unionOf([1, 2]), 'lists[0] must be'],
  [() => uniqueBy(Readable.from([]), 'id'), 'lazyUniqueBy'],
  [() => runtime.groupsBy([], { keep: 'none' }), "keep must be 'first' or 'last' or a function"],
  [() => runtime.anyOf(), 'anyOf: the number of parts must be at least 1'],
  [() => runtime.anyOf('id', undefined), 'anyOf: parts[1] must be a path'],
  [() => runtime.anyOf([]), 'anyOf: parts[0] must be a path'],
  [() => runtime.anyOf(runtime.anyOf('id')), 'got anyOf'],
  [() => runtime.anyOf('id', { missing: 'drop' }), 'anyOf: parts[1] must be a path'],
  [() => uniqueBy([], ['id', runtime.anyOf('id')]), 'got anyOf'],
  [() => uniqueBy([], runtime.anyOf('id'), runtime.anyOf('id')), 'options must be an object'],
  [() => unionOf('ab'), 'lists must be'],
  [() => runtime.lazyUniqueBy([], { window: 1.5 }), 'window must be a positive integer'],
  [() => runtime.lazyUniqueBy([], { ttl: NaN }), 'ttl must be a positive number'],
  [() => atPath(undefined), 'atPath: path must be a string'],
  [() => deepEqualExcept(['id']), 'deepEqualExcept: a path must be'],
])('%s', (run, message) => expectTypeError(run, message));

test.each([
  'uniqueAdjacent',
  'intersectionOf',
  'differenceOf',
  'symmetricDifferenceOf',
  'UniqueSet',
  'lazyUniqueBy',
])('%s refuses anyOf', (name) => {
  const message = new RegExp(`^${name}: by must be .* got anyOf$`);
  expectTypeError(() => call(name, [], runtime.anyOf('id')), message);
});
