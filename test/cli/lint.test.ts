/** The flags, output and exit codes of `lint`. */
import { expect, test } from 'vitest';
import { userProject } from '../user-project.ts';
import { findingsIn, runCommand } from './run.ts';
import { FAULTY, RULE, tsconfig } from './sources.ts';

const project = (files) => userProject({ 'tsconfig.json': tsconfig(), ...files });

const slow = (name) =>
  `export const ${name} = (tags: string[]) => tags.filter((t, i) => tags.indexOf(t) === i);`;

test('a clean project exits 0, and is told when its types are missing', () => {
  const app = project({
    'package.json': JSON.stringify({ dependencies: { mongodb: '6' } }),
    '.gitignore': 'dist',
    'dist/a.js': FAULTY,
    'vendor/a.js': FAULTY,
    'slow.ts': slow('a'),
  });
  expect(runCommand(app, ['lint', '--ignore', 'vendor'])).toEqual({
    status: 0,
    stderr: '',
    stdout: `Checked 1 file; found nothing.
The project's dependencies are not installed. With their types, it may find more.
`,
  });
});

test('a finding exits 1, and a name cannot control the terminal', () => {
  const { status, stdout, stderr } = runCommand(project({ 'a\u202E.js': FAULTY }), ['lint']);
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toMatch(/a\\u202e\.js\n +1:\d+ +error .* typed-unique\/no-object-set-dedupe\n/);
  expect(stdout).toMatch(/^ {4}\+ export const rows = uniqueBy\(/m);
  expect(stdout).toContain(`// typed-unique-ignore ${RULE}`);
});

test('it honours comments about our rules, and overlooks those about others', () => {
  const app = project({
    'next-line.js': `// eslint-disable-next-line typed-unique/${RULE}\n${FAULTY}`,
    'whole-file.vue': `<script>/* eslint-disable */\n${FAULTY}</script>`,
    'others.js': `/* eslint no-debugger: error, acme/unknown: error */ /* eslint-env node */
      debugger; // eslint-disable-line acme/other
      ${FAULTY}`,
  });
  expect(findingsIn(app)).toEqual({ status: 1, findings: [`others.js:3 ${RULE}`], stderr: '' });
});

test("it honours its own comment, and oxlint's", () => {
  const silencing = [
    '// typed-unique-ignore',
    `// typed-unique-ignore ${RULE} -- they are shared`,
    `/* typed-unique-ignore no-lossy-key, typed-unique/${RULE}: they are shared */`,
    `// oxlint-disable-next-line typed-unique/${RULE}`,
    `// oxlint-disable-next-line no-console, ${RULE}`,
  ];
  const others = [
    '// typed-unique-ignore no-lossy-key',
    '// typed-unique-ignored',
    '// oxlint-disable-next-line no-console',
    '/* oxlint-disable */ /* oxlint-enable */',
    '"// typed-unique-ignore";',
  ];
  const code = (lines) => lines.map((line, n) => `${line}\n${FAULTY.replace('rows', `r${n}`)}`);
  const app = project({ 'a.js': code(silencing).join(''), 'b.js': code(others).join('') });
  expect(findingsIn(app).findings).toEqual([2, 4, 6, 8, 10].map((line) => `b.js:${line} ${RULE}`));
});

test("oxlint's line comments silence a stretch of the file", () => {
  const lines = ['// oxlint-disable', FAULTY, '// oxlint-enable', FAULTY.replace('rows', 'more')];
  const app = project({ 'a.js': lines.map((line) => line.trim()).join('\n') });
  expect(findingsIn(app).findings).toEqual([`a.js:4 ${RULE}`]);
});

test('a named declaration file gets a note, and the exit code stays 0', () => {
  expect(runCommand(project({ 'a.d.ts': '' }), ['lint', 'a.d.ts'])).toMatchObject({
    status: 0,
    stderr: 'note a.d.ts: skipped, as it holds only declarations\n',
  });
});

test('--strict --fix writes the safe fixes, keeps all else, and reports what is left', () => {
  const markup = '<template>\n  <p>{{ a }}</p>\n</template>\n';
  const app = project({
    'a.ts': `\uFEFF${slow('a')}\r\n${slow('b')}\r\n`,
    'b.vue': `${markup}<script lang="ts">\n${slow('a')}\n</script>\n`,
    'c.ts': FAULTY,
  });
  const result = findingsIn(app, ['--strict', '--fix'], { env: { CI: 'true' } });
  expect(result).toEqual({ status: 1, findings: [`c.ts:1 ${RULE}`], stderr: '' });

  expect(app.read('a.ts')).toMatch(/^\uFEFF(?:[^\r\n]*\r\n)+$/);
  expect(app.read('a.ts').match(/export const/g)).toHaveLength(2);
  expect(app.read('b.vue').startsWith(`${markup}<script lang="ts">\n`)).toBe(true);
  expect(app.read('a.ts') + app.read('b.vue')).not.toContain('indexOf');
  expect(app.read('c.ts')).toBe(FAULTY);
});

test("--format takes a project's own formatter, which gets the rules' metadata", () => {
  const app = project({
    'a.vue': `<script>${FAULTY}</script>`,
    'format.cjs': 'module.exports = (_, { rulesMeta }) => Object.keys(rulesMeta).join();',
  });
  const { stdout } = runCommand(app, ['lint', '--format', './format.cjs']);
  expect(stdout).toBe(`typed-unique/${RULE}\n`);
});

test.each([
  [['--format', 'jsno'], 'unknown format "jsno"; did you mean json?'],
  [['missing.ts'], 'missing.ts: no such file or directory'],
  [['--tsconfig', 'missing.json'], 'no tsconfig at missing.json'],
])('%j is an error', (args, message) => {
  const { status, stdout, stderr } = runCommand(project({}), ['lint', ...args]);
  expect([status, stdout, stderr.split('\n')[0]]).toEqual([2, '', `error ${message}`]);
});
