import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { outputOf } from './output-of.ts';
import { tscPath, userProject } from '../user-project.ts';
import { LODASH_PACKAGES, readFiles } from './project.ts';

// `fixtures/after` holds only the files that change. `vitest -u` rewrites it and the report.
const before = readFiles(join(import.meta.dirname, 'fixtures/before'));
const files = Object.keys(before);
const project = userProject(before, [...LODASH_PACKAGES, 'typed-unique']);

let result;
beforeAll(async () => {
  result = await migrate('.', { cwd: project.cwd });
});

test.each(files)('%s', async (file) => {
  const isMigrated = result.sites.some((site) => site.file === file && site.status === 'migrated');
  if (isMigrated) await expect(project.read(file)).toMatchFileSnapshot(`fixtures/after/${file}`);
  else expect(project.read(file)).toBe(before[file]);
});

describe('logs the same before and after', () => {
  test.each(files.filter((file) => before[file].includes('console.log')))('%s', (file) => {
    const expected = outputOf(file, before[file]);
    expect(expected).not.toEqual([]);
    expect(outputOf(file, project.read(file))).toStrictEqual(expected);
  });
});

test('every site that is left has a place and a reason', async () => {
  const report = result.sites
    .filter(({ status }) => status === 'left')
    .map(
      ({ file, line, column, name, reason }) => `${file}:${line}:${column} ${name}: ${reason}\n`,
    );
  expect(result.errors).toEqual([]);
  await expect(report.join('')).toMatchFileSnapshot('fixtures/left.txt');
});

test('what only looks like lodash is no site', () => {
  expect(result.sites.filter(({ file }) => file.startsWith('untouched/'))).toEqual([]);
});

test('the result compiles', () => {
  expect(project.output('node', tscPath(), '--noEmit', '--skipLibCheck')).toBe('');
});

test('a second run changes nothing', async () => {
  const migrated = files.map(project.read);
  const again = await migrate('.', { cwd: project.cwd });
  expect(files.map(project.read)).toEqual(migrated);
  expect(again.sites).toHaveLength(result.sites.filter(({ status }) => status === 'left').length);
});
