import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { withExactExpectations } from './harness/exact-expectations.ts';
import { typedProject } from './harness/project.ts';
import { ROOT } from '../user-project.ts';

const directory = join(ROOT, 'test-d');
const cases = readdirSync(directory)
  .filter((name) => name.endsWith('.ts') && !name.startsWith('compat'))
  .map((name) => [name, withExactExpectations(readFileSync(join(directory, name), 'utf8'))]);

const project = typedProject(
  {
    ...Object.fromEntries(cases),
    'required.cts': `
      import unique = require('typed-unique');
      export const ids: number[] = unique.uniqueBy([{ id: 1 }], 'id').map(({ id }) => id);
      // @ts-expect-error
      unique.uniqueBy([{ id: 1 }], 'di');
    `,
    // The one error that each compiler must report. It proves that the cases were checked, exactly.
    'control.ts': withExactExpectations('export {}; expectType<unknown>(1);'),
  },
  { exactOptionalPropertyTypes: true },
);

test.each(Object.entries(compilers))('the tsd cases hold on TypeScript %s', (_, compiler) => {
  const { output } = compile(compiler, project);
  expect(output.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^control\.ts.*TS2554/)]);
});
