import { symlinkSync } from 'node:fs';
import { ts } from 'ts-morph';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { userProject } from '../user-project.ts';
import { AFTER, BEFORE, tsconfig } from './project.ts';

const USER = 'export interface User { email: string }';

/** Its site is left exactly if the type of the users is found. */
const misspelt = (from) => `import { uniqBy } from 'lodash';
import type { User } from '${from}';
export const distinct = (users: User[]) => uniqBy(users, 'emial');
`;
const aliased = (rest) => tsconfig({ paths: { '@/*': ['./*'] } }, rest);

// One monorepo, with no dependency installed.
const { cwd, pathOf, read } = userProject({
  'nearest/tsconfig.json': aliased(),
  'nearest/user.ts': USER,
  'nearest/src/a.ts': misspelt('@/user'),

  'solution/tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app.json' }] }),
  'solution/app.json': aliased({ include: ['src'] }),
  'solution/user.ts': USER,
  'solution/src/a.ts': misspelt('@/user'),

  'models/package.json': JSON.stringify({ name: 'models', types: 'out/index.d.ts' }),
  'models/tsconfig.json': tsconfig({ composite: true, rootDir: 'src', outDir: 'out' }),
  'models/src/index.ts': USER,
  'unbuilt/tsconfig.json': tsconfig({}, { references: [{ path: '../models' }] }),
  'unbuilt/a.ts': misspelt('models'),

  'seven/package.json': JSON.stringify({ devDependencies: { typescript: '^7.0.0' } }),
  'seven/tsconfig.json': tsconfig({ optionOfTheFuture: true }, { extends: '@tsconfig/absent' }),
  'seven/user.ts': USER,
  'seven/a.ts': misspelt('./user'),

  'no-tsconfig/user.ts': USER,
  'no-tsconfig/a.ts': misspelt('./user'),

  'nearest/index.ts': "export * from './user';",
  'nearest/barrel.ts': misspelt('./index'),
  'nearest/absent.ts': misspelt('not-installed'),
  'nearest/old-error.ts': `${BEFORE}export const wrong: string = 1;\n`,
  'nearest/new-error.ts': `import { uniq } from 'lodash';
export const fine = uniq([1]);
const names = uniq(['a']);
export const count: number = names;
`,

  'broken/tsconfig.json': '{ "compilerOptions": ',
  'broken/a.ts': BEFORE,
});

let result;
beforeAll(async () => {
  symlinkSync(pathOf('models'), pathOf('node_modules/models'), 'junction');
  result = await migrate('.', { cwd });
});
const sitesIn = (file) => result.sites.filter((site) => site.file === file);
const LIKELY_BUG = [{ status: 'left', reason: expect.stringContaining('has no `emial`') }];

test.each([
  ['the nearest tsconfig', 'nearest/src/a.ts'],
  ['the referenced tsconfig that includes the file', 'solution/src/a.ts'],
  ['a referenced project that is not built', 'unbuilt/a.ts'],
  ['a tsconfig for a newer compiler, whose base is not installed', 'seven/a.ts'],
  ['no tsconfig', 'no-tsconfig/a.ts'],
  ['a barrel', 'nearest/barrel.ts'],
])('finds a type through %s', (_, file) => {
  expect(sitesIn(file)).toMatchObject(LIKELY_BUG);
});

test('a type that cannot be found proves no bug', () => {
  expect(read('nearest/absent.ts')).toContain("uniqueBy(users, 'emial')");
});

test('an error that a file had before does not hold it back', () => {
  expect(read('nearest/old-error.ts')).toContain(AFTER);
});

test('an error away from the sites is traced to the one that causes it', () => {
  expect(sitesIn('nearest/new-error.ts')).toMatchObject([
    { line: 2, status: 'migrated' },
    { line: 3, status: 'left', reason: expect.stringContaining('it would add a type error') },
  ]);
});

test('a tsconfig that cannot be parsed fails only its own files', () => {
  expect(result.errors).toEqual([
    { file: 'broken/a.ts', message: expect.stringContaining('tsconfig.json cannot be parsed') },
  ]);
});

test('a given tsconfig takes the place of the nearest', async () => {
  const project = userProject({
    'tsconfig.json': tsconfig(),
    'other.json': aliased(),
    'user.ts': USER,
    'a.ts': misspelt('@/user'),
  });
  const { sites } = await migrate('a.ts', { cwd: project.cwd, tsconfig: 'other.json' });
  expect(sites).toMatchObject(LIKELY_BUG);
});

test('a file that the compiler cannot have is named, and the rest is migrated', async () => {
  const project = userProject({
    'tsconfig.json': tsconfig(),
    'lodash.d.ts': "declare module 'lodash';",
    'deep.ts': `export function f(n: number) { ${'if (n) return 1; else '.repeat(3000)} return 0; }`,
    'locked.ts': 'export const locked = 1;',
    'user.ts': "import { ids } from './a';\nimport { locked } from './locked';\nids.slice(locked);",
    'a.ts': BEFORE,
  });
  // Permissions do not hold for root, as whom the tests may run.
  const { readFile } = ts.sys;
  const spy = vi.spyOn(ts.sys, 'readFile');
  spy.mockImplementation((path) => (path.endsWith('locked.ts') ? undefined : readFile(path)));
  onTestFinished(() => spy.mockRestore());

  expect((await migrate('.', { cwd: project.cwd })).errors).toEqual([
    { file: 'deep.ts', message: expect.stringContaining('nested too deeply') },
    { file: 'locked.ts', message: 'cannot be read' },
  ]);
  expect(project.read('a.ts')).toBe(AFTER);
});

test('projects share their libraries, but not their globals', async () => {
  const globals = (field) => `interface User { ${field}: string }`;
  const source = misspelt('./user').replace(/import type.*\n/, '');
  const project = userProject({
    'a/tsconfig.json': tsconfig(),
    'a/globals.d.ts': globals('emial'),
    'a/index.ts': source,
    'b/tsconfig.json': tsconfig(),
    'b/globals.d.ts': globals('email'),
    'b/index.ts': source,
  });
  const { sites } = await migrate('.', { cwd: project.cwd });
  expect(sites).toMatchObject([{ status: 'migrated' }, ...LIKELY_BUG]);
});

test('an extension in upper case is migrated', async () => {
  const project = userProject({ 'tsconfig.json': tsconfig(), 'b.TS': BEFORE });
  expect((await migrate('b.TS', { cwd: project.cwd })).errors).toEqual([]);
  expect(project.read('b.TS')).toBe(AFTER);
});

test('a type that another file relies on does not change', async () => {
  const project = userProject({
    'tsconfig.json': tsconfig(),
    'lodash.d.ts': `declare module 'lodash' { export function uniq(list: number[]): Set<number> }`,
    'seen.ts': BEFORE,
    'size.ts': "import { ids } from './seen';\nexport const { size } = ids;\n",
    'unseen.ts': BEFORE.replace('export ', ''),
  });
  expect((await migrate('.', { cwd: project.cwd })).sites).toMatchObject([
    { file: 'seen.ts', reason: expect.stringContaining('would add an error to size.ts') },
    { file: 'unseen.ts', status: 'migrated' },
  ]);
});
