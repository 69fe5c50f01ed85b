import { Project } from 'ts-morph';
import { describe, expect, test } from 'vitest';
import { migrate, migrateProject } from '../../codemods/index.ts';
import { userProject } from '../user-project.ts';
import { AFTER, BEFORE, LODASH_PACKAGES, tsconfig } from './project.ts';

function inMemory(files) {
  const compilerOptions = { strict: true, lib: ['lib.es2020.d.ts'] };
  const project = new Project({ useInMemoryFileSystem: true, compilerOptions });
  for (const [path, text] of Object.entries(files)) project.createSourceFile(path, text);
  return project;
}

const textOf = (project, path) => project.getSourceFileOrThrow(path).getFullText();

test('it edits a project in memory, by the types of files that were never saved', async () => {
  const windows = (text) => `#!/usr/bin/env node\n${text}`.replaceAll('\n', '\r\n');
  const project = inMemory({
    'src/user.ts': 'export interface User { email: string }',
    'src/ids.ts': windows(BEFORE),
    'src/broken.ts': `${BEFORE}const = ;`,
    'src/users.ts': `import { uniqBy } from 'lodash';
import type { User } from './user';
export const distinct = (users: User[]) => uniqBy(users, 'emial');`,
  });
  const held = project.getSourceFileOrThrow('user.ts').getInterfaceOrThrow('User');

  expect(await migrateProject(project)).toMatchObject({
    sites: [
      { file: 'src/ids.ts', line: 3, column: 20, name: 'uniq', status: 'migrated' },
      { file: 'src/users.ts', status: 'left', reason: expect.stringContaining('has no `emial`') },
    ],
    errors: [{ file: 'src/broken.ts', message: expect.stringContaining('cannot be parsed') }],
  });
  expect(textOf(project, 'ids.ts')).toBe(windows(AFTER));
  expect(held.getName()).toBe('User');
  expect(project.getSourceFiles()).toHaveLength(4);
  expect(project.getFileSystem().readDirSync('/')).toEqual([]);
});

test('it takes dryRun and exact', async () => {
  const source = "import { uniq } from 'lodash';\nexport const distinct = (list) => uniq(list);\n";
  const project = inMemory({ 'a.js': source });
  const { sites } = await migrateProject(project, { dryRun: true, exact: true });
  expect(sites).toMatchObject([{ status: 'migrated', repointed: true }]);
  expect(textOf(project, 'a.js')).toBe(source);
});

test('with exact, a key of type string is repointed, since it may yet be undefined', async () => {
  const source = `import { uniqBy } from 'lodash';
    export const by = (rows: { id: number }[], key: string) => uniqBy(rows, key).length;`;
  const sitesOf = async (exact) => {
    const project = inMemory({ 'a.ts': source });
    project.compilerOptions.set({ strict: true });
    return (await migrateProject(project, { exact })).sites;
  };
  expect((await sitesOf(false))[0]).toMatchObject({ status: 'migrated' });
  expect((await sitesOf(false))[0].repointed).toBeFalsy();
  expect(await sitesOf(true)).toMatchObject([{ status: 'migrated', repointed: true }]);
});

test.each([
  [['src'], 'migrateProject: project takes a ts-morph Project'],
  [[inMemory({}), { dryrun: true }], 'migrateProject: unknown option "dryrun"; it takes dryRun'],
])('it refuses a wrong argument (%#)', async (args, message) => {
  await expect(migrateProject(...args)).rejects.toThrow(message);
});

describe('on disk', () => {
  const { cwd, pathOf, read, output } = userProject(
    { 'tsconfig.json': tsconfig(), 'a.ts': `\uFEFF${BEFORE}` },
    [...LODASH_PACKAGES, 'ts-morph', 'typed-unique'],
  );

  test.each([
    [
      'module',
      "import { migrateProject } from 'typed-unique/codemod'; import { Project } from 'ts-morph';",
    ],
    [
      'commonjs',
      "const { migrateProject } = require('typed-unique/codemod'), { Project } = require('ts-morph');",
    ],
  ])('the built package serves a %s script', (type, imports) => {
    const script = `${imports}
      const project = new Project({ tsConfigFilePath: 'tsconfig.json' });
      migrateProject(project).then(() => process.stdout.write(project.getSourceFile('a.ts').getFullText()));`;
    expect(output('node', `--input-type=${type}`, '--eval', script)).toBe(AFTER);
  });

  test('it reports as migrate does, and saving is up to the caller', async () => {
    const project = new Project({ tsConfigFilePath: pathOf('tsconfig.json') });
    expect(await migrateProject(project, { cwd })).toEqual(
      await migrate('.', { cwd, dryRun: true }),
    );
    expect(read('a.ts')).toBe(`\uFEFF${BEFORE}`);
    await project.save();
    expect(read('a.ts')).toBe(`\uFEFF${AFTER}`);
  });
});
