import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { isOnlyDevDependency, isShippedCode } from '../../cli/migrate/packages.ts';
import { findFiles } from '../../tooling/files/find-files.ts';
import { displayPath } from '../../tooling/files/paths.ts';
import { readSource } from '../../tooling/files/read-source.ts';
import { writeSource } from '../../tooling/files/write-source.ts';
import { userProject } from '../user-project.ts';

vi.mock('node:fs', { spy: true });

const find = (cwd, ...paths) =>
  findFiles(paths, { cwd, ignore: [], fail: (path) => expect.unreachable(path) }).files;

test('minified files are skipped unless named', () => {
  const { cwd } = userProject({
    'vendor.min.js': '',
    'bundle.js': `/*! Licence */\n${'function a(b){if(b)return 1;var c}'.repeat(600)}`,
    'admin.js': '',
    'data.js': `export default ${JSON.stringify(Array(5000).fill({ a: 'f();' }))};`,
  });
  const names = (...paths) => find(cwd, ...paths).map(({ path }) => displayPath(cwd, path));
  expect(names('.')).toEqual(['admin.js', 'data.js']);
  expect(names('*.js')).toEqual(['admin.js', 'data.js']);
  expect(names('bundle.js', '*.min.js')).toEqual(['bundle.js', 'vendor.min.js']);
});

test.each(['short();', 'a.much.longer.text();'])('two hard links stay one file: %s', (after) => {
  const { cwd, pathOf, read } = userProject({ 'a.js': 'the.original();' });
  fs.linkSync(pathOf('a.js'), pathOf('b.js'));
  const files = find(cwd, '.');
  expect(files.map(({ path }) => path)).toEqual([pathOf('a.js')]);

  const source = readSource(files[0], () => true);
  writeSource(source, after);
  expect([read('a.js'), read('b.js')]).toEqual([after, after]);
  expect(fs.statSync(pathOf('b.js')).nlink).toBe(2);
  expect(fs.readdirSync(cwd).toSorted()).toEqual(['a.js', 'b.js']);
});

test('a file that Windows will not replace, since it is open, is written in place', () => {
  const { cwd, read } = userProject({ 'a.js': 'the.original();' });
  fs.renameSync.mockImplementationOnce(() => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  });
  writeSource(
    readSource(find(cwd, '.')[0], () => true),
    'short();',
  );
  expect(fs.renameSync.mock.results.at(-1).type).toBe('throw');
  expect([read('a.js'), fs.readdirSync(cwd)]).toEqual(['short();', ['a.js']]);
});

test('the nearest manifest that lists a package says whether it is only for development', () => {
  const { pathOf } = userProject({
    'package.json': '{ "devDependencies": { "x": "1" } }',
    'plain/package.json': '{ "name": "plain" }',
    'both/package.json': '{ "devDependencies": { "x": "1" }, "peerDependencies": { "x": "1" } }',
  });
  expect(isOnlyDevDependency(pathOf('plain'), 'x')).toBe(true);
  expect(isOnlyDevDependency(pathOf('both'), 'x')).toBe(false);
  expect(isOnlyDevDependency(pathOf('plain'), 'y')).toBe(false);
});

test('tests, scripts and configs are not shipped', () => {
  const shipped = [
    'index.js',
    'src/app.config.ts',
    'src/scripts/a.js',
    'src/latest.ts',
    'bin/a.js',
  ];
  const others = [
    'src/a.test.ts',
    'src/__tests__/a.js',
    'test/a.js',
    'scripts/a.mjs',
    'vite.config.ts',
    '.eslintrc.cjs',
    '.storybook/main.js',
  ];
  const isShipped = (file) => isShippedCode(`/test/app/${file}`, '/test/app');
  expect([...shipped, ...others].filter(isShipped)).toEqual(shipped);
});
