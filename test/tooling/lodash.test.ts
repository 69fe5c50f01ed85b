import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import _ from 'lodash';
import fp from 'lodash/fp.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { kindOfEither } from '../../tooling/lodash/argument.ts';
import { chainAfter, chainStartedBy } from '../../tooling/lodash/chains.ts';
import { DEDUPE_METHODS } from '../../tooling/lodash/methods.ts';
import { editionOf, parseLodashModule } from '../../tooling/lodash/modules.ts';
import { curriedArity, curriedRolesOf, rolesOf } from '../../tooling/lodash/roles.ts';
import { ownEntryOf, ownSpecifier } from '../../tooling/own-package.ts';

describe('modules', () => {
  test.each([
    ['lodash', 'lodash', {}],
    ['lodash/index.js', 'lodash', {}],
    ['lodash/uniq.js', 'lodash', { method: 'uniq' }],
    ['lodash-es/uniqBy', 'lodash-es', { method: 'uniqBy' }],
    ['lodash/fp', 'lodash', { fp: true }],
    ['lodash/fp.js', 'lodash', { fp: true }],
    ['lodash/fp/uniqWith', 'lodash', { fp: true, method: 'uniqWith' }],
    ['lodash.uniqby', 'lodash.uniqby', { method: 'uniqBy' }],
    ['lodash.isequal/index.js', 'lodash.isequal', { method: 'isEqual' }],
    ['lodash-unified', 'lodash-unified', {}],
    ['@acme/lodash/uniq', '@acme/lodash', { method: 'uniq' }],
    ['npm:lodash@4', 'lodash', { via: 'npm:', major: 4 }],
    ['npm:/lodash-es@^4.17/uniq.js', 'lodash-es', { via: 'npm:', major: 4, method: 'uniq' }],
    ['https://cdn.example/npm/lodash@3.10.1/+esm', 'lodash', { via: 'url', major: 3 }],
    ['https://cdn.example/lodash-es?bundle', 'lodash-es', { via: 'url' }],
  ])('recognises %s', (specifier, packageName, rest) => {
    expect(parseLodashModule(specifier)).toEqual({ packageName, fp: false, ...rest });
  });

  test.each([
    'underscore',
    './lodash',
    '@/lodash',
    'lodash-id',
    'lodash/package.json',
    '@types/lodash',
    'typed-unique/lodash',
    'es-toolkit/compat',
  ])('ignores %s', (name) => {
    expect(parseLodashModule(name)).toBeUndefined();
  });

  test('the edition comes from the specifier, else the installed copy, else the manifest', () => {
    const root = mkdtempSync(join(tmpdir(), 'edition-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const edition = (specifier) => editionOf(parseLodashModule(specifier), join(root, 'src'));
    writeFileSync(join(root, 'package.json'), '\ufeff{ "dependencies": { "lodash": "^3.10" } }');
    expect(['lodash', 'npm:lodash@4', 'lodash-es', '@acme/lodash'].map(edition)).toEqual([
      'lodash-3',
      'lodash-4',
      'lodash-4',
      'fork',
    ]);
    mkdirSync(join(root, 'node_modules/lodash'), { recursive: true });
    writeFileSync(join(root, 'node_modules/lodash/package.json'), '{ "version": "4.17.21" }');
    expect(edition('lodash')).toBe('lodash-4');
  });

  test('our specifier is written the way that of lodash is', () => {
    const beside = (specifier) => ownSpecifier('/lodash', parseLodashModule(specifier));
    expect(beside('lodash')).toBe('typed-unique/lodash');
    expect(beside('npm:lodash@4')).toBe('npm:typed-unique/lodash');
    expect(beside('https://cdn.example/lodash')).toBeUndefined();
    expect(['typed-unique', 'npm:typed-unique@1/lodash', 'typed-uniques'].map(ownEntryOf)).toEqual([
      '',
      '/lodash',
      undefined,
    ]);
  });
});

test.each([undefined, 'chain'])('each step unwraps where it does in lodash, after %s', (start) => {
  const steps = Object.keys(_.prototype).filter((step) => step !== 'constructor');
  const real = (step) => {
    const chain = (start ? _.chain : _)([1, 2]);
    const result = chain[step](_.identity);
    if (!(result instanceof _)) return undefined;
    return result.__chain__ ? 'explicit' : 'implicit';
  };
  expect(steps.length).toBeGreaterThan(300);
  expect(steps.map((step) => [step, chainAfter(chainStartedBy(start), step)])).toEqual(
    steps.map((step) => [step, real(step)]),
  );
});

test('a chain that lodash/fp began takes the arguments of plain lodash', () => {
  expect(fp([1]).union([2], [3]).value()).toEqual([1, 2, 3]);
});

describe('roles, against real lodash', () => {
  const rows = [{ a: 1 }, { a: 1, b: 2 }, { a: 2, b: 2 }];
  const argument = fc.oneof(
    { weight: 3, arbitrary: fc.record({ kind: fc.constant('list'), value: fc.subarray(rows) }) },
    fc
      .constantFrom(
        { kind: 'nullish', value: undefined },
        { kind: 'boolean', value: true },
        { kind: 'path', value: 'a' },
        { kind: 'object', value: { b: 2 } },
        { kind: 'function', value: (x, y) => (y ? x.a === y.a : x.a) },
      )
      .map((described) => ({ ...described })),
  );
  const values = (args) => args.map(({ value }) => value);

  /** What a call gives if each argument plays only the role that it was given. */
  function resultOf(name, { lists, criterion }) {
    const isUnion = DEDUPE_METHODS[name].over === 'lists';
    const list = isUnion ? values(lists).filter(Array.isArray).flat() : lists[0]?.value;
    return _[name.replace('union', 'uniq')](list, criterion?.value);
  }

  test.each(Object.entries(DEDUPE_METHODS))('%s', (name, method) => {
    fc.assert(
      fc.property(fc.array(argument, { maxLength: 4 }), (args) => {
        // A function is no list, but `uniq` reads its `length`.
        fc.pre(args[0]?.kind !== 'function' && args[curriedArity(method) - 1]?.kind !== 'function');
        const roles = rolesOf(method, args);
        expect(resultOf(name, roles)).toEqual(_[name](...values(args)));
        expect(roles.lists.length + roles.ignored.length + (roles.criterion ? 1 : 0)).toBe(
          args.length,
        );
        if (args.length < curriedArity(method)) return;
        const curried = curriedRolesOf(method, args, { kind: 'unknown' });
        expect(resultOf(name, curried)).toEqual(fp[name](...values(args)));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([
    ['uniq', 'list spread', true],
    ['uniq', 'spread', false],
    ['uniqBy', 'list spread', false],
    ['union', 'spread unknown', true],
    ['unionBy', 'spread path', true],
    ['unionBy', 'unknown', true],
    ['unionBy', 'list list unknown', false],
    ['unionWith', 'spread', false],
  ])('%s(%s) is certain: %s', (name, kinds, isCertain) => {
    const args = kinds.split(' ').map((kind) => ({ kind }));
    expect(rolesOf(DEDUPE_METHODS[name], args).isCertain).toBe(isCertain);
  });
});

test('a value of several kinds is unknown, unless the others are nullish', () => {
  expect(kindOfEither(['path', 'nullish', 'path'])).toBe('path');
  expect(kindOfEither(['nullish'])).toBe('nullish');
  expect(kindOfEither(['list', 'boolean'])).toBe('unknown');
  expect(kindOfEither([])).toBe('unknown');
});
