import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ROOT, userProject } from '../user-project.ts';
import { AFTER, BEFORE, tsconfig } from './project.ts';

const BIN = 'dist/codemod/bin.mjs';
const WITH_A_BUG = "import { uniq } from 'lodash';\nuniq([], 'id');\n";

function run({ cwd }, args, { root = ROOT, env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, BIN), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const project = (files, packages) =>
  userProject(
    { 'tsconfig.json': tsconfig({ lib: ['ES2015'], target: 'ES2015' }), ...files },
    packages,
  );

test('it writes, and says what is left to do in each package', () => {
  const manifest = JSON.stringify({ name: 'app', devDependencies: { typescript: '~4.9.5' } });
  const app = project({
    'yarn.lock': '',
    'app/package.json': manifest,
    'app/a.js': BEFORE.replace('lodash', 'lodash-es'),
    'app/b.js': WITH_A_BUG,
  });
  expect(run(app, ['migrate'])).toEqual({
    status: 0,
    stderr: '',
    stdout: `Left for you to decide:
  app/b.js:2:1  uniq: likely bug: \`uniq\` ignores this argument, so it has no say in which items are kept. Write what was meant.

Migrated 1 site in 1 file; 1 left; 2 files searched.
  1 rewritten, 0 repointed to typed-unique/lodash, 0 assumed.
  With --prefer native, 1 site with no key would use a Set, and no import.

Still used from lodash:
  uniq (1)

Next steps:
  Upgrade in app to TypeScript 5 or later, which the types need.
  Install in app: yarn add typed-unique
  lodash-es is no longer imported; remove it if nothing else needs it.
  Run your formatter, since new code is not wrapped and imports are not sorted.
`,
  });
  expect(app.read('app/a.js')).toBe(AFTER);
  expect(app.read('app/package.json')).toBe(manifest);
});

test('it counts each result, and names what stays on lodash, most used first', () => {
  const source = `import _ from 'lodash';
export const a = (list, key) => [_.uniq([1]), _.uniq(list), _.uniqBy(list, key)];
`;
  const others = "const _ = require('lodash');\n_.get(_.map([]));\n_([]).map().value();\n";
  const app = project({ 'a.js': source, 'b.js': others });
  expect(run(app, ['migrate', '--check']).stdout).toContain(`
Would migrate 3 sites in 1 file; 0 left; 2 files searched.
  2 rewritten, 1 repointed to typed-unique/lodash, 1 assumed.
  Assumed: A list of unknown type is an array, an array-like object or nullish.
  Use --json to see where, or --exact to assume nothing.
  With --prefer native, 2 sites with no key would use a Set, and no import.

Still used from lodash:
  map (2), get (1)
`);
  expect(run(app, ['migrate', '--exact']).stdout).toContain(
    '1 rewritten, 2 repointed to typed-unique/lodash, 0 assumed.',
  );
});

test('it names at most ten of the functions that stay', () => {
  const names = 'at eq get gt has lt map max min nth pad set'.split(' ');
  const source = `import _ from 'lodash';\n${names.map((name) => `_.${name}();`).join('')}`;
  expect(run(project({ 'a.js': source }), ['migrate']).stdout).toMatch(
    /\n {2}at \(1\), .*, nth \(1\) and 2 more\n/,
  );
});

describe('the next steps', () => {
  const manifest = JSON.stringify({ dependencies: { lodash: '4' } });
  const FORMAT = 'Run your formatter, since new code is not wrapped and imports are not sorted.';
  const REMOVE = 'lodash is no longer imported; remove it if nothing else needs it.';
  const stepsOf = (files, ...args) => {
    const app = project({ 'package.json': manifest, ...files });
    const { stdout } = run(app, ['migrate', '--check', ...args]);
    return stdout.split('Next steps:')[1].trim().split('\n  ');
  };

  test('install nothing where every site becomes a Set', () => {
    expect(stepsOf({ 'a.js': BEFORE }, '--prefer', 'native')).toEqual([REMOVE, FORMAT]);
  });

  test('take one line for many packages, and -D where only tests import it', () => {
    const files = ['a/index.js', 'b/index.js', 'b/b.test.js', 'c/test/c.js'].flatMap((file) => [
      [file, BEFORE],
      [`${file[0]}/package.json`, manifest],
    ]);
    expect(stepsOf(Object.fromEntries(files))).toEqual([
      'Install in each of a, b: npm install typed-unique',
      'Install in c: npm install -D typed-unique',
      REMOVE,
      FORMAT,
    ]);
  });

  test.each([
    ['a folder of the package', {}, ['src']],
    ['all but what is ignored', { 'old/b.js': BEFORE }, ['--ignore', 'old']],
    ["a package that has its workspace's", { 'src/package.json': '{ "name": "a" }' }, ['src']],
  ])('keep lodash after a search of %s', (_, files, args) => {
    expect(stepsOf({ 'src/a.js': BEFORE, ...files }, ...args)).toEqual([
      expect.stringMatching(/^Install/),
      FORMAT,
    ]);
  });
});

test('it warns of uncommitted edits and of a dev dependency, and goes ahead', () => {
  const app = project({
    'package.json': JSON.stringify({ devDependencies: { 'typed-unique': '*' } }),
    'a.test.js': BEFORE,
    'b.js': BEFORE,
  });
  app.output('git', 'init');
  app.output('git', 'add', '.');
  app.output('git', '-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '-m', 'a');
  app.write('a.test.js', `${BEFORE}// edited\n`);
  const env = { PATH: process.env.PATH };
  expect(run(app, ['migrate', '--check'], { env }).stdout).not.toContain('Uncommitted');
  const { status, stdout } = run(app, ['migrate'], { env });
  expect(status).toBe(0);
  expect(stdout).toContain(`Warnings:
  Uncommitted edits in 1 file are now mixed with the migration's: a.test.js.
  typed-unique is only a dev dependency, and b.js needs it at run time.`);
});

test('a file too large for the heap is refused by name, and the others are done', () => {
  const app = project({ 'a.js': BEFORE, 'dense.js': BEFORE + 'a=b[a]+a*2;\n'.repeat(350_000) });
  const env = { NODE_OPTIONS: '--max-old-space-size=1024' };
  expect(run(app, ['migrate'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error dense.js: skipped: too large .* NODE_OPTIONS=/),
  });
  expect(app.read('a.js')).toBe(AFTER);
});

test('--dry-run prints a diff, in which text cannot control the terminal', () => {
  const source = `${BEFORE}// \u001B[2J\n`;
  const app = project({ 'a.js': source });
  const { status, stdout } = run(app, ['migrate', '--dry-run']);
  expect(status).toBe(0);
  expect(stdout).toContain(`--- a/a.js
+++ b/a.js
@@ -1,3 +1,3 @@
-import { uniq } from 'lodash';
-export const ids = uniq([1, 1]);
+import { uniqueBy } from 'typed-unique';
+export const ids = uniqueBy([1, 1]);
 // \\u001b[2J
`);
  expect(app.read('a.js')).toBe(source);
});

test('--check exits 1 only if a file would change, and --json prints only the result', () => {
  const app = project({ 'a.js': BEFORE, 'b.js': AFTER });
  const { status, stdout } = run(app, ['migrate', '--check', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    sites: [{ file: 'a.js', line: 2, column: 20, name: 'uniq', status: 'migrated' }],
    errors: [],
  });
  expect(app.read('a.js')).toBe(BEFORE);
  expect(run(app, ['migrate', '--check', '--ignore', 'a.js']).status).toBe(0);
});

test('NO_COLOR turns colour off', () => {
  const output = (env) => run(project({}), ['migrate'], { env }).stdout;
  expect(output({ FORCE_COLOR: '1' })).toContain('\u001B[');
  expect(output({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\u001B[');
});

test('an interrupt stops it between files', () => {
  const app = project({
    'a.js': BEFORE,
    'b.js': BEFORE,
    'interrupt.cjs': `const fs = require('node:fs');
      const { renameSync } = fs;
      fs.renameSync = (...paths) => (process.kill(process.pid, 'SIGINT'), renameSync(...paths));`,
  });
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(app.pathOf('interrupt.cjs'))}` };
  const { status, stderr } = run(app, ['migrate'], { env });
  expect(status).toBe(130);
  expect(stderr).toContain('interrupted before b.js');
  expect([app.read('a.js'), app.read('b.js')]).toEqual([AFTER, BEFORE]);
});

test.each([
  [['migrate', 'missing.ts'], 'missing.ts: no such file or directory'],
  [['migrate', '--tsconfig', 'missing.json'], 'no tsconfig at missing.json'],
  [['migrate', '--prefer', 'set'], '--prefer takes one of unique-by, native, drop-in'],
])('%j names the cause and exits 2', (args, message) => {
  expect(run(project({}), args)).toMatchObject({ status: 2, stderr: `error ${message}\n` });
});

test("a copy that npx runs uses the project's ts-morph, and its own declarations", () => {
  const { cwd: root, pathOf } = userProject({});
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, part), pathOf(part), { recursive: true });
  }
  const source = `import { uniqBy } from 'lodash';\n(key: string) => uniqBy([{ id: 1 }], key);\n`;
  const app = project({ 'tsconfig.json': tsconfig(), 'a.ts': source }, ['ts-morph']);
  expect(run(app, ['migrate'], { root }).status).toBe(0);
  expect(app.read('a.ts')).toContain('uniqueBy([{ id: 1 }], atPath(key))');
});
