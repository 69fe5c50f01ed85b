/** The README's uses, pasted into a project of their own. Its `ts` blocks run in examples.test.ts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT, userProject } from '../user-project.ts';

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
const firstBlock = (language) => readme.split(`\n\`\`\`${language}\n`)[1].split('```')[0];

const example = firstBlock('ts');
const lineOfTheSet = example.split('\n').findIndex((line) => line.includes('new Set')) + 1;

const [, installed] = /^npm install (?:--save-dev|-D) (.*eslint.*)$/m.exec(readme);

// The config, and two more TypeScript files, are outside the tsconfig.
const project = userProject(
  {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext' },
      include: ['src'],
    }),
    'eslint.config.mjs': firstBlock('js'),
    'vite.config.ts': 'export default { base: String(1) as string };\n',
    'scripts/seed.ts': 'export const count: number = 1;\n',
    'src/posts.ts': example,
    'src/ids.js': "import { uniq } from 'lodash';\nexport const ids = uniq([1, 1]);\n",
  },
  ['typed-unique', 'ts-morph', ...installed.split(' ')],
);

const eslint = (...args) => project.run('node', 'node_modules/eslint/bin/eslint.js', ...args);

function runAsShown(command) {
  const [, args] = new RegExp(`^npx typed-unique (${command}.*)$`, 'm').exec(readme);
  const bin = join('node_modules/typed-unique', manifest.bin['typed-unique']);
  return project.run('node', bin, ...args.split(' '));
}

test.each([
  ['lint', () => runAsShown('lint')],
  ['the ESLint config', () => eslint()],
])('%s finds the Set in the example, and nothing else', (_name, run) => {
  const { status, stdout, stderr } = run();
  expect(stdout, stderr).toMatch(new RegExp(` ${lineOfTheSet}:\\d+ .*no-object-set-dedupe`));
  expect(stdout).toContain('1 problem');
  expect(status).toBe(1);
});

test('the ESLint config gives the rules types, and lints a stray file without them', () => {
  project.write('src/load.ts', 'export declare function load(): { id: number }[];\n');
  project.write(
    'src/typed.ts',
    "import { load } from './load';\nexport const rows = [...new Set(load())];\n",
  );
  project.write(
    'scripts/stray.ts',
    'export const rows = [...new Set([{ id: 1 as number }, {}])];\n',
  );
  const results = JSON.parse(eslint('--format=json', 'src/typed.ts', 'scripts/stray.ts').stdout);
  expect(results).toHaveLength(2);
  for (const { messages } of results) {
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['typed-unique/no-object-set-dedupe']);
  }
});

test('migrate shows its change, and writes nothing', () => {
  expect(runAsShown('migrate').stdout).toContain('+export const ids = uniqueBy([1, 1]);');
  expect(project.read('src/ids.js')).toContain('lodash');
});

test('the tarball that it names is the one that npm packs', () => {
  expect(readme).toContain(`${manifest.name}-${manifest.version}.tgz`);
});
