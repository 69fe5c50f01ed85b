/** The formats for CI, and the manual's recipes that use the command. */
import { chmodSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { github } from '../../cli/lint/formats/github.ts';
import { sarif } from '../../cli/lint/formats/sarif.ts';
import { stylish } from '../../cli/lint/formats/stylish.ts';
import { ROOT, userProject } from '../user-project.ts';
import { binIn } from './run.ts';
import { FAULTY, RULE, tsconfig } from './sources.ts';

/** The schema as Microsoft publishes it, and the validator that comes with it. */
function sarifErrors(log) {
  const load = createRequire(join(ROOT, 'node_modules/@microsoft/sarif-multitool-ts/index.js'));
  const ajv = new (load('ajv/dist/2020').default)({ strict: false, unicodeRegExp: false });
  load('ajv-formats')(ajv);
  ajv.validate(load('./assets/sarif-2.1.0.schema.json'), log);
  return ajv.errors;
}

const fileWith = (name, finding, text = '') => ({
  source: { path: join(process.cwd(), name), text },
  text,
  messages: [
    { ruleId: 'typed-unique/a', severity: 2, message: '', line: 1, column: 2, ...finding },
  ],
});

const ODD = fileWith('a,b: 100%\n::c #é.ts', {
  message: '50%\r\n::stop-commands::\u001b [a](b) {0}',
});

test('in an annotation, names and messages stay text', () => {
  vi.stubEnv('GITHUB_WORKSPACE', '');
  expect(github([ODD, fileWith('b.ts', { endLine: 3, endColumn: 1 })]).split('\n')).toEqual([
    '::error file=a%2Cb%3A 100%25%0A%3A%3Ac #é.ts,line=1,endLine=1,col=2,title=typed-unique/a::50%25%0D%0A::stop-commands::\\u001b [a](b) {0}',
    '::error file=b.ts,line=1,endLine=3,title=typed-unique/a::',
    '',
  ]);
});

test('in SARIF, names and messages stay text, and what was not checked is told', () => {
  vi.stubEnv('GITHUB_WORKSPACE', '');
  const files = [ODD, fileWith('b.ts', { ruleId: null, fatal: true })];
  const plugin = { meta: { version: '1.0.0' }, rules: { a: {} } };
  const log = JSON.parse(sarif(files, ['b.ts: cannot be parsed'], plugin));
  expect(sarifErrors(log)).toBeNull();
  expect(sarifErrors({ ...log, version: '2' })).not.toBeNull();

  const [{ results, invocations }] = log.runs;
  expect(results.map(({ message }) => message.text)).toEqual([
    '50%\r\n::stop-commands::\u001b \\[a\\](b) {{0}}',
  ]);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(
    'a%2Cb%3A%20100%25%0A%3A%3Ac%20%23%C3%A9.ts',
  );
  expect(invocations).toMatchObject([
    {
      executionSuccessful: false,
      toolExecutionNotifications: [{ message: { text: 'b.ts: cannot be parsed' } }],
    },
  ]);
});

test('the terminal shows the lines that the first suggestion changes', async () => {
  const text = 'keep();\r\nif (a) {\r\n\told("\u001b");\r\n}\r\n';
  const end = text.indexOf('old') + 3;
  const fix = { range: [0, end], text: `import 'x';\r\n${text.slice(0, end - 3)}better` };
  const suggestions = [
    { desc: 'First.', fix },
    { desc: 'Second.', fix },
  ];
  const report = await stylish([fileWith('a.ts', { message: 'Wrong.', suggestions }, text)]);
  expect(stripVTControlCharacters(report).split('\n').slice(1, 7)).toEqual([
    '  1:2  error  Wrong.  typed-unique/a',
    '    First.',
    "    + import 'x';",
    '    - old("\\u001b");',
    '    + better("\\u001b");',
    '',
  ]);
});

const MANUAL = readFileSync(join(ROOT, 'docs/command.md'), 'utf8');

function repositoryWith(files) {
  const project = userProject({
    'tsconfig.json': tsconfig(),
    '.gitignore': 'node_modules',
    ...files,
  });
  project.write('node_modules/.bin/typed-unique', `#!/bin/sh\nexec node "${binIn(ROOT)}" "$@"`);
  chmodSync(project.pathOf('node_modules/.bin/typed-unique'), 0o755);
  project.output('git', 'init');
  return project;
}

test.skipIf(process.platform === 'win32')(
  "the manual's workflow annotates, and writes SARIF",
  () => {
    const project = repositoryWith({ 'package.json': '{}', 'web/a.ts': FAULTY });
    // A step may run in a folder of the repository.
    const steps = MANUAL.match(/(?<=run: )npx .*/g).map((line) =>
      project.run('sh', '-c', `export GITHUB_WORKSPACE="$PWD"; cd web; ${line}`),
    );
    expect(steps.map(({ status, stderr }) => [status, stderr])).toEqual([
      [1, ''],
      [1, ''],
    ]);
    expect(steps[0].stdout).toMatch(new RegExp(`^::error file=web/a.ts,line=1,.*${RULE}::.+\n$`));

    const text = project.read(`web/${MANUAL.match(/(?<=sarif_file: ).*/)[0]}`);
    const log = JSON.parse(text);
    expect(sarifErrors(log)).toBeNull();
    const [{ results, tool }] = log.runs;
    expect(results).toMatchObject([
      { locations: [{ physicalLocation: { artifactLocation: { uri: 'web/a.ts' } } }] },
    ]);
    expect(tool.driver.rules.find(({ id }) => id === results[0].ruleId).help.markdown).toContain(
      '```',
    );
    for (const folder of [ROOT, project.cwd]) expect(text).not.toContain(folder);
  },
);

test.skipIf(process.platform === 'win32')("the manual's lint-staged checks what is staged", () => {
  const project = repositoryWith({
    'package.json': MANUAL.match(/(?<=```json\n)[^`]*/)[0],
    'app/(shop)/[id].ts': FAULTY,
    'right.ts': '',
  });
  const lintStaged = (file) => {
    project.output('git', '--literal-pathspecs', 'add', file);
    return project.run('node', join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js'));
  };
  expect(lintStaged('right.ts').status).toBe(0);
  const { status, stdout, stderr } = lintStaged('app/(shop)/[id].ts');
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(RULE)]);
});
