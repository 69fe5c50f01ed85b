import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, compilers } from '../types/harness/compilers.ts';
import { editorVersions, openEditor } from '../types/harness/editor.ts';
import { typedProject } from '../types/harness/project.ts';
import { ROOT } from '../user-project.ts';

const compiled = (compiler, files, options?) => compile(compiler, typedProject(files, options));

const typeTests = Object.fromEntries(
  ['polyfill', 'nodups', 'stdlib', 'lodash'].map((entry) => [
    `${entry}.mts`,
    readFileSync(join(ROOT, `test-d/compat-${entry}.test-d.ts`), 'utf8'),
  ]),
);

/** Beside the type tests, this puts both builds' global declarations in one program. */
const commonJs = `import 'typed-unique/polyfill';
  import 'typed-unique/nodups/polyfill';
  import required = require('typed-unique/nodups');
  import first, { nodups, polyfill } from 'typed-unique/nodups';
  import { iterUnique } from 'typed-unique/stdlib';
  import { uniq } from 'typed-unique/lodash';
  export const once: number[] = uniq([1]);
  export const forms: (typeof required)[] = [first, nodups, polyfill(), required.default];
  export const rows: { id: number }[] = required([{ id: 1 }], { by: 'id' }).uniqueBy('id').nodups();
  export const ids: number[] = [...iterUnique([1].values())];
  // @ts-expect-error
  required(rows, { by: 'di' });`;

test.each(Object.entries(compilers))('TypeScript %s compiles the type tests', (_, compiler) => {
  const files = {
    ...typeTests,
    'tsd.d.ts': `declare module 'tsd' { function expectType<T>(value: T): void; }`,
    'required.cts': commonJs,
    'declared.mts': `import nodups from 'typed-unique/nodups';
      import { iterPipeline, iterThunk, iterUnique } from 'typed-unique/stdlib';
      import { uniq, uniqBy, unionBy } from 'typed-unique/lodash';
      const wrap = <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => fn(...args);
      export const stored = { uniq, unionBy, wrapped: wrap(uniqBy), fixed: unionBy<{ id: 1 }> };
      export const values = iterUnique(nodups([1]).values());
      export const stage = iterPipeline(iterThunk(iterUnique), iterUnique);`,
  };
  expect(compiled(compiler, files, { declaration: true })).toEqual({ status: 0, output: '' });
});

test('only the polyfills declare globals', () => {
  const main = `import 'typed-unique';
    import 'typed-unique/nodups';
    import 'typed-unique/stdlib';
    // @ts-expect-error
    [1].uniqueBy();
    // @ts-expect-error
    [1].nodups();`;
  const files = { 'main.mts': main, 'other.cts': main };
  expect(compiled(compilers['7'], files)).toEqual({ status: 0, output: '' });
});

describe.each(editorVersions)('an editor with TypeScript %s', (version) => {
  let editor;
  beforeAll(async () => {
    editor = await openEditor(
      version,
      `import 'typed-unique/polyfill';
      import 'typed-unique/nodups/polyfill';
      import nodups from 'typed-unique/nodups';
      declare const rows: { id: number; owner: { name: string; age?: number } }[];`,
    );
  });
  afterAll(() => editor.close());

  const top = ['id', 'owner'];
  const nested = ['owner.age', 'owner.name'];

  test.each([
    [`rows.uniqueBy('‸')`, top],
    [`rows.uniqueBy('owner.‸')`, nested],
    [`rows.uniqueBy(['id', 'owner.‸'])`, nested],
    [`nodups(rows, { by: '‸' })`, top],
    [`nodups(rows, { by: 'owner.‸' })`, nested],
    [`nodups(rows, { by: ['id', 'owner.‸'] })`, nested],
    [`nodups(rows, { by: ['id', ['owner', '‸']] })`, ['age', 'name']],
    [`nodups(rows, { skip: ['‸'] })`, top],
    [`nodups(rows, { skip: 'owner.‸', onUnique(row) {} })`, nested],
    [`rows.nodups({ by: 'id', skip: 'owner.‸' })`, nested],
  ])('completes %s', async (code, expected) => {
    expect(await editor.completions(code)).toEqual(expected);
  });

  test.each([`rows.uniqueBy('owner.nmae')`, `nodups(rows, { by: 'owner.nmae' })`])(
    'names the right path for %s',
    async (code) => {
      expect(await editor.errors(code)).toEqual([expect.stringContaining('"owner.name"')]);
    },
  );
});
