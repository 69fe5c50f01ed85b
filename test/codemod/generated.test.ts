import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate } from '../../codemods/index.ts';
import { tscPath, userProject } from '../user-project.ts';
import { INPUTS } from './inputs.ts';
import { exportsOf } from './output-of.ts';
import { GLOBALS, program } from './programs.ts';
import { LODASH_PACKAGES, migratedFiles, tsconfig } from './project.ts';

const INPUTS_PER_PROGRAM = 30;
// With no target, a Set is not spread.
const FOLDERS = { strict: { strict: true, target: 'ES2020' }, loose: { strict: false } };

const programs = fc.sample(program, Number(process.env.PROGRAMS ?? 160)).map((each, index) => {
  const folder = each.language === 'loosely typed' ? 'loose' : 'strict';
  const stem = `${folder}/${index}-${each.call}`;
  return { ...each, stem, file: `${stem}.${each.language === 'javascript' ? 'js' : 'ts'}` };
});

/** Where lodash gave `any`, an importer may use the result as what it is not. */
const importerOf = ({ stem }, index) => `import { run } from '../${stem}';
export const use = (input: Input) => run(input)${index % 4 === 0 ? '.size' : '.length'};
`;

const files = Object.fromEntries([
  ...Object.entries(FOLDERS).flatMap(([folder, options]) => [
    [`${folder}/tsconfig.json`, tsconfig({ ...options, noEmit: true, skipLibCheck: true })],
    [`${folder}/globals.d.ts`, GLOBALS],
  ]),
  ...programs.map(({ file, source }) => [file, source]),
  ...programs
    .filter(({ language }) => language !== 'javascript')
    .map((each, index) => [`${each.stem}-user.ts`, importerOf(each, index)]),
]);

const isGuard = (listForm) => listForm.startsWith('guarded');

/** The result, or that it throws, and the side effects in their order. */
function behaviourOf(run, input) {
  const effects = [];
  const note = (label, value) => (effects.push(label), value);
  try {
    return { result: run({ ...input, note }), effects };
  } catch {
    return { threw: true };
  }
}

/** The number of errors in each file. Many a program has some to begin with. */
function typeErrorsIn(project) {
  const counts = new Map();
  for (const folder of Object.keys(FOLDERS)) {
    const { stdout } = project.run('node', tscPath('typescript-7'), '-p', folder);
    for (const [, file] of stdout.matchAll(/^(\S+)\(\d+,\d+\): error/gm)) {
      counts.set(file, (counts.get(file) ?? 0) + 1);
    }
  }
  return counts;
}

const OPTIONS = [{}, { exact: true }, { prefer: 'native' }, { prefer: 'drop-in' }];

describe.each(OPTIONS)('with %j', (options) => {
  const { exact = false, prefer } = options;
  const project = userProject(files, [...LODASH_PACKAGES, 'typed-unique']);
  let errorsBefore, result;
  beforeAll(async () => {
    errorsBefore = typeErrorsIn(project);
    result = await migrate('.', { cwd: project.cwd, ...options });
  }, 600_000);
  const sitesOf = (file) => result.sites.filter((site) => site.file === file);

  test('a site is left only for its order of evaluation, or for an importer', () => {
    const migrated = result.sites.filter(({ status }) => status === 'migrated');
    expect(result.errors).toEqual([]);
    expect(migrated.length / result.sites.length).toBeGreaterThan(0.75);
    expect(migrated.some(({ repointed }) => repointed)).toBe(true);
    expect(migrated.some(({ repointed }) => !repointed)).toBe(prefer !== 'drop-in');
    expect(migrated.filter((site) => !site.repointed !== !site.repointReason)).toEqual([]);
    expect(programs.some(({ file }) => project.read(file).includes('new Set('))).toBe(
      prefer === 'native',
    );
    expect(migrated.some(({ assumes }) => assumes)).toBe(!exact);
    for (const { file, source, language, listForms } of programs) {
      // No list's type admits `false`, and a chain over `any` lends its callbacks that type.
      const isWellTyped = language !== 'typed as any' && !listForms.some(isGuard);
      const reasons = sitesOf(file).flatMap(({ reason }) => reason ?? []);
      const excused = /evaluated later|another order|would add an error to/;
      const others = reasons.filter((reason) => !excused.test(reason));
      if (language === 'javascript' || isWellTyped) expect.soft(others, source).toEqual([]);
    }
  });

  test('each program behaves as it did with lodash', () => {
    for (const { file, source, language, call } of programs) {
      const migrated = project.read(file);
      const [before, after] = [source, migrated].map((text) => exportsOf(file, text).run);
      const isAssumed = sitesOf(file).some(({ assumes }) => assumes);
      const untyped = isAssumed ? INPUTS.assumed : INPUTS.any;
      const inputs = fc.sample(language === 'typed' ? INPUTS.typed : untyped, INPUTS_PER_PROGRAM);
      // A guard's `false` that reaches a callback's parameter is against the assumption.
      const isAdmitted = ({ isOn }) => isOn || !isAssumed || call !== 'callback';
      const differs = (input) =>
        !isDeepStrictEqual(behaviourOf(after, input), behaviourOf(before, input));
      expect
        .soft(inputs.filter(isAdmitted).find(differs), `${source}\n${migrated}`)
        .toBeUndefined();
    }
  });

  test('no program, and no file that imports one, gains a type error', () => {
    const worse = [...typeErrorsIn(project)].filter(
      ([file, count]) => count > (errorsBefore.get(file) ?? 0),
    );
    expect(errorsBefore.size).toBeGreaterThan(0);
    expect(worse.map(([file]) => project.read(file.replace('-user', '')))).toEqual([]);
  });

  test('each file keeps its header, its comments and its style', () => {
    const commentsOf = (text) => text.match(/\/[/*] \w+/g)?.sort();
    const changed = programs.filter(({ file }) => migratedFiles(result).includes(file));
    for (const { file, source, header, quote, semicolon, lineEnding } of changed) {
      const after = project.read(file);
      const message = `${source}\n${after}`;
      if (header) expect(after.split('\n')[0], message).toBe(source.split('\n')[0]);
      expect(commentsOf(after), message).toEqual(commentsOf(source));
      expect(after, message).not.toContain(quote === '"' ? "'" : '"');
      expect(new Set(after.match(/\r?\n/g)), message).toEqual(new Set([lineEnding]));
      const ending = /typed-unique[\w/]*.\)?(;?)/.exec(after)?.[1];
      if (ending !== undefined || !after.includes('new Set('))
        expect(ending, message).toBe(semicolon);
      expect(after, message).not.toMatch(/[ \t]\r?\n/);
    }
  });
});
