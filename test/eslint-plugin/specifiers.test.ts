import { join } from 'node:path';
import { typeMatchesSpecifier } from '@typescript-eslint/type-utils';
import { expect, it } from 'vitest';
import { matchesSpecifier } from '../../eslint-plugin/rules/no-object-set-dedupe/specifiers.ts';
import { lint } from './lint.ts';
import { programOf, PROJECT } from './project.ts';

const filename = join(PROJECT, 'case.ts');
const program = programOf({
  [filename]: `
      declare const a: User, b: Date, c: User & Point, d: User | Point, e: Row, f: Point[],
        g: import('lodash').Dictionary<1>, h: import('ambient').Thing;
      type Row = { id: 1 };`,
  [join(PROJECT, 'ambient.d.ts')]: `declare module 'ambient' { class Thing { id: 1 } }`,
});
const checker = program.getTypeChecker();
const types = program
  .getSourceFile(filename)
  .statements[0].declarationList.declarations.map((node) => checker.getTypeAtLocation(node));

const name = ['User', 'Date', 'Row', 'Array', 'Dictionary', 'Thing'];

it.each([
  'User',
  'Row',
  { from: 'lib', name },
  { from: 'file', name },
  { from: 'file', name: ['User', 'Point'] },
  { from: 'file', name, path: 'globals.d.ts' },
  { from: 'file', name, path: './case.ts' },
  { from: 'package', name, package: 'lodash' },
  { from: 'package', name, package: 'ambient' },
])('matches the types that typescript-eslint matches for %j', (specifier) => {
  const expected = types.map((type) => typeMatchesSpecifier(type, specifier, program));
  expect(expected).toContain(true);
  expect(types.map((type) => matchesSpecifier(program, type, specifier))).toEqual(expected);
});

it.each([{ check: 'some' }, { allow: [{ from: 'package', name: 'User' }] }, { alow: [] }])(
  'refuses the options %j',
  (options) => {
    const rules = { 'typed-unique/no-object-set-dedupe': ['error', options] };
    expect(() => lint('', { rules })).toThrow('no-object-set-dedupe');
  },
);
