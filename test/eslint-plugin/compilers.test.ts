import { join } from 'node:path';
import ts from 'typescript';
import oldest from 'typescript-5.0';
import { expect, it } from 'vitest';
import { kindOf } from '../../eslint-plugin/types/kinds.ts';
import { TypeReader } from '../../eslint-plugin/types/type-reader.ts';
import { programOf, PROJECT } from './project.ts';

const KINDS = {
  'User | null | undefined': ['data'],
  '[1, 2]': ['data'],
  Date: ['value'],
  Socket: ['behaviour'],
  object: ['behaviour'],
  'Promise<1>': ['identity'],
  'string & { brand: 1 }': ['other'],
  'bigint | symbol': ['other', 'other'],
  unknown: ['other'],
  any: ['other'],
};

it.each([oldest, ts])('reads the types of TypeScript $version by its own flags', (compiler) => {
  const filename = join(PROJECT, 'case.ts');
  const code = Object.keys(KINDS).map((type, index) => `type T${index} = Iterable<${type}>;`);
  const program = programOf({ [filename]: code.join('\n') }, {}, compiler);
  const types = new TypeReader(program, new WeakMap());
  const kinds = program.getSourceFile(filename).statements.map(({ type }) =>
    types
      .elementsOf(types.checker.getTypeAtLocation(type))
      .flatMap((element) => types.members(element))
      .map((member) => kindOf(types, member)),
  );
  expect(kinds).toEqual(Object.values(KINDS));
});
