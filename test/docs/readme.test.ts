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

const project = userProject(
  {
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
    'eslint.config.mjs': firstBlock('js'),
    'posts.ts': example,
    'ids.js': "import { uniq } from 'lodash';\nexport const ids = uniq([1, 1]);\n",
  },
  ['typed-unique', 'eslint', 'ts-morph', 'typescript-eslint'],
);

function runAsShown(command) {
  const [, args] = new RegExp(`^npx typed-unique (${command}.*)$`, 'm').exec(readme);
  const bin = join('node_modules/typed-unique', manifest.bin['typed-unique']);
  return project.run('node', bin, ...args.split(' '));
}

test.each([
  ['lint', () => runAsShown('lint')],
  ['the ESLint config', () => project.run('node', 'node_modules/eslint/bin/eslint.js')],
])('%s finds the Set in the example, and nothing else', (_name, run) => {
  const { status, stdout, stderr } = run();
  expect(stdout, stderr).toMatch(new RegExp(` ${lineOfTheSet}:\\d+ .*no-object-set-dedupe`));
  expect(stdout).toContain('1 problem');
  expect(status).toBe(1);
});

test('migrate shows its change, and writes nothing', () => {
  expect(runAsShown('migrate').stdout).toContain('+export const ids = uniqueBy([1, 1]);');
  expect(project.read('ids.js')).toContain('lodash');
});

test('the tarball that it names is the one that npm packs', () => {
  expect(readme).toContain(`${manifest.name}-${manifest.version}.tgz`);
});
