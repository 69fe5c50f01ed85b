import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { outputOf } from './output-of.ts';
import { program } from './programs.ts';
import { userProject } from '../user-project.ts';
import { LODASH_PACKAGES, migratedFiles, tsconfig } from './project.ts';

const programs = fc
  .sample(program, Number(process.env.PROGRAMS ?? 200))
  .map((each, index) => ({ ...each, file: `${index}-${each.call}.${each.extension}` }));
const project = userProject(
  {
    'tsconfig.json': tsconfig(),
    'globals.d.ts': 'declare const console: any, require: any;',
    ...Object.fromEntries(programs.map(({ file, source }) => [file, source])),
  },
  LODASH_PACKAGES,
);

let result;
beforeAll(async () => {
  result = await migrate('.', { cwd: project.cwd });
});

test('every site is migrated', () => {
  expect(result.errors).toEqual([]);
  expect(result.sites.filter(({ status }) => status === 'left')).toEqual([]);
  expect(migratedFiles(result)).toHaveLength(programs.length);
});

test('each program logs what it did with lodash', () => {
  for (const { file, source } of programs) {
    const after = project.read(file);
    expect(outputOf(file, after), `${source}\n${after}`).toStrictEqual(outputOf(file, source));
  }
});

test('each file keeps its header, its comments and its style', () => {
  const commentsOf = (text) => text.match(/\/[/*] \w+/g)?.sort();
  for (const { file, source, header, quote, semicolon, lineEnding } of programs) {
    const after = project.read(file);
    const message = `${source}\n${after}`;
    if (header) expect(after.split('\n')[0], message).toBe(source.split('\n')[0]);
    expect(commentsOf(after), message).toEqual(commentsOf(source));
    expect(after, message).not.toContain(quote === '"' ? "'" : '"');
    expect(new Set(after.match(/\r?\n/g)), message).toEqual(new Set([lineEnding]));
    expect(/typed-unique[\w/]*.\)?(;?)/.exec(after)?.[1], message).toBe(semicolon);
    expect(after, message).not.toMatch(/[ \t]\r?\n/);
  }
});

test('a second run finds nothing', async () => {
  expect(await migrate('.', { cwd: project.cwd })).toEqual({ sites: [], errors: [] });
});
