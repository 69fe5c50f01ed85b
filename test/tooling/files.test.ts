import * as fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { findFiles } from '../../tooling/files/find-files.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { readSource } from '../../tooling/files/read-source.ts';
import { writeSource } from '../../tooling/files/write-source.ts';
import { AFTER, BEFORE, migratedFiles, tsconfig } from '../codemod/project.ts';
import { userProject } from '../user-project.ts';

describe('finding files', () => {
  const { cwd } = userProject({
    '.git/info/exclude': 'private.js',
    '.gitignore': 'build/\n*.gen.ts\n',
    'src/.gitignore': '!kept.gen.ts\n',
    ...Object.fromEntries(
      `.config/a.cjs build/a.js node_modules/a/index.js notes.md private.js src/[id].tsx src/a.gen.ts
      src/a.ts src/kept.gen.ts src/old/b.vue`
        .split(/\s+/)
        .map((file) => [file, '']),
    ),
  });
  const find = (paths, ignore = []) =>
    findFiles(paths, { cwd, ignore, fail: (path) => expect.unreachable(path) })
      .files.map(({ path }) => displayPath(cwd, path))
      .join(' ');

  test.each([
    [['.'], [], '.config/a.cjs src/[id].tsx src/a.ts src/kept.gen.ts src/old/b.vue'],
    [['src'], [], 'src/[id].tsx src/a.ts src/kept.gen.ts src/old/b.vue'],
    [['**/*.{ts,js}'], [], 'src/a.ts src/kept.gen.ts'],
    [['src/[id].tsx', 'src/old', 'src/old/b.vue', 'notes.md'], [], 'src/[id].tsx src/old/b.vue'],
    [['build', 'src/a.gen.ts'], [], 'build/a.js src/a.gen.ts'],
    [['.'], ['old', '*.ts', '.config/**'], 'src/[id].tsx'],
    [['src/a.ts'], ['src/*.ts'], ''],
  ])('%j, ignoring %j', (paths, ignore, expected) => {
    expect(find(paths, ignore)).toBe(expected);
  });
});

describe('route folders in a glob', () => {
  const folders = ['(auth)', 'auth', '[[...slug]]', '[id]', 'i', '(.)photo', 'x1', 'x2'];
  const { cwd } = userProject(Object.fromEntries(folders.map((name) => [`app/${name}/a.ts`, ''])));
  const search = (path, ...ignore) => findFiles([path], { cwd, ignore, fail: expect.unreachable });
  const foldersOf = ({ files }) => files.map(({ path }) => displayPath(cwd, path).split('/')[1]);

  test.each([
    ['app/(auth)', ['(auth)']],
    ['./app/(auth)/', ['(auth)']],
    ['(auth)', ['(auth)']],
    ['**/(au*)/*.ts', ['(auth)']],
    ['[[...slug]]', ['[[...slug]]']],
    ['app/[[...slug]]/**', ['[[...slug]]']],
    ['*/[id]/*.ts', ['[id]']],
    ['(.)photo', ['(.)photo']],
    ['app/{(auth),i}', ['(auth)', 'i']],
    ['app/x[12]', ['x1', 'x2']],
    ['app/(x1|i)', ['i', 'x1']],
    ['app/@(auth)', ['auth']],
    ['app/*(auth)', ['auth']],
  ])('%s means %j', (glob, meant) => {
    const others = folders.filter((name) => !meant.includes(name)).sort();
    expect(foldersOf(search('.', glob))).toEqual(others);
    expect(foldersOf(search(glob.includes('/') ? glob : `**/${glob}`))).toEqual(meant);
  });

  test('what comes to nothing gets a note', () => {
    expect(search('app/i/a.ts', '*.ts', '(shop)', 'app/auth').notes).toEqual([
      'app/i/a.ts: skipped, as --ignore matches it',
      '--ignore (shop) matches no source file',
    ]);
  });
});

describe('a run that meets trouble', () => {
  const padding = `// ${'x'.repeat(5 * 2 ** 20)}\n`;
  const faulty = {
    'broken.ts': `${BEFORE}const = ;\n`,
    'deep.js': `${BEFORE}${'['.repeat(20_000)}${']'.repeat(20_000)};\n`,
    'large.js': BEFORE + padding,
    'nested.js': `${BEFORE}${'f('.repeat(1100)}${')'.repeat(1100)};\n`,
    'read-only.js': BEFORE,
  };
  const outside = userProject({ 'shared.js': BEFORE });
  const { cwd, pathOf, read } = userProject({
    ...faulty,
    'tsconfig.json': tsconfig(),
    'broken-without-lodash.js': 'const = ;',
    'large-without-lodash.js': padding,
    'script.js': BEFORE,
    'target.js': BEFORE,
  });

  let result;
  beforeAll(async () => {
    fs.chmodSync(pathOf('read-only.js'), 0o444);
    fs.chmodSync(pathOf('script.js'), 0o751);
    fs.symlinkSync('target.js', pathOf('link.js'));
    fs.symlinkSync('.', pathOf('loop'));
    fs.symlinkSync(outside.pathOf('shared.js'), pathOf('shared.js'));
    result = await migrate(['.', 'missing', 'lib/*.js'], { cwd });
  });

  test('names each path at fault', () => {
    expect(result.errors).toEqual([
      { file: 'broken.ts', message: expect.stringMatching(/^cannot be parsed: .+ \(3:7\)$/) },
      { file: 'deep.js', message: expect.stringContaining('nested too deeply') },
      { file: 'large.js', message: 'skipped: larger than 5 MB' },
      { file: 'lib/*.js', message: 'no source file matches this glob' },
      { file: 'missing', message: 'no such file or directory' },
      { file: 'nested.js', message: expect.stringContaining('nested too deeply') },
      { file: 'read-only.js', message: 'not written: the file is read-only' },
    ]);
  });

  test('leaves those whole, and does the others', () => {
    for (const [file, text] of Object.entries(faulty)) expect(read(file) === text, file).toBe(true);
    expect(migratedFiles(result)).toEqual(['script.js', 'target.js']);
    expect(fs.readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('keeps modes and links', () => {
    expect(fs.statSync(pathOf('script.js')).mode & 0o777).toBe(0o751);
    expect(fs.readlinkSync(pathOf('link.js'))).toBe('target.js');
    expect(read('link.js')).toBe(AFTER);
  });

  test('reports, but does not change, what a link leads to outside the paths', () => {
    expect(outside.read('shared.js')).toBe(BEFORE);
    expect(result.sites.find(({ file }) => file === 'shared.js').reason).toContain('is a link');
  });
});

test('a file that changed after it was read is not overwritten', () => {
  const { cwd, pathOf, read } = userProject({ 'a.js': BEFORE });
  const path = pathOf('a.js');
  const source = readSource({ path, realPath: path, isForeign: false }, () => true);
  fs.writeFileSync(path, 'edited();');

  expect(() => writeSource(source, AFTER)).toThrow('the file changed on disk after it was read');
  expect(read('a.js')).toBe('edited();');
  expect(fs.readdirSync(cwd)).toEqual(['a.js']);
});

test.each([
  [['.', { dryrun: true }], 'unknown option "dryrun"'],
  [['.', { dryRun: 'yes' }], 'the option dryRun takes a boolean'],
  [['.', null], 'options takes an object'],
  [[['']], 'paths takes a path or glob'],
])('migrate refuses %j', async (args, message) => {
  const call = migrate(...args);
  await expect(call).rejects.toThrow(TypeError);
  await expect(call).rejects.toThrow(message);
});
