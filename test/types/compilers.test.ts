import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile, compilers } from './harness/compilers.ts';
import { withExactExpectations } from './harness/exact-expectations.ts';
import { createProject, root } from './harness/project.ts';

const directory = join(root, 'test-d');
const cases = readdirSync(directory)
  .filter((name) => name.endsWith('.ts') && !name.startsWith('compat'))
  .map((name) => [name, withExactExpectations(readFileSync(join(directory, name), 'utf8'))]);

const project = createProject(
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
afterAll(project.remove);

test.each(Object.entries(compilers))('the tsd cases hold on TypeScript %s', (_, compiler) => {
  const { output } = compile(compiler, project.directory);
  expect(output.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^control\.ts.*TS2554/)]);
});
