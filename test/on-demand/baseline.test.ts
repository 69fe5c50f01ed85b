/** The built runtime keeps to its baseline: ES2020, and Node 18. Build first. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import { ROOT, userProject } from '../user-project.ts';

/** Takes away what later editions added. The compiler refuses these in `src`, but a cast hides them. */
const ONLY_ES2020 = `
  const remove = (owner, names) => names.split(' ').forEach((name) => delete owner[name]);
  remove(Array.prototype, 'at findLast findLastIndex toReversed toSorted toSpliced with');
  remove(Object.getPrototypeOf(Int8Array.prototype), 'at findLast findLastIndex');
  remove(String.prototype, 'at replaceAll');
  remove(Object, 'hasOwn');
  remove(Promise, 'any');
  remove(globalThis, 'AggregateError FinalizationRegistry WeakRef structuredClone');`;

function node18() {
  if (process.env.NODE_18) return process.env.NODE_18;
  const prefix = join(ROOT, 'node_modules/.cache/node-18');
  const node = join(prefix, 'bin/node');
  if (existsSync(node)) return node;
  try {
    execFileSync('micromamba', ['create', '-qy', '-p', prefix, '-c', 'conda-forge', 'nodejs=18']);
  } catch (cause) {
    throw new Error('Set NODE_18 to the path of Node 18, or install micromamba.', { cause });
  }
  return node;
}

test('every file of the runtime has the syntax of ES2020', () => {
  const dist = join(ROOT, 'dist');
  const files = readdirSync(dist).filter((name) => /\.[cm]js$/.test(name));
  expect(files).toContain('index.mjs');
  const config = {
    languageOptions: { ecmaVersion: 2020 },
    linterOptions: { noInlineConfig: true },
  };
  for (const file of files) {
    const messages = new Linter().verify(readFileSync(join(dist, file), 'utf8'), config, file);
    expect(
      messages.filter(({ fatal }) => fatal),
      file,
    ).toEqual([]);
  }
});

describe('on Node 18', () => {
  const check = readFileSync(join(import.meta.dirname, 'fixtures/runtime-check.cjs'));
  const project = userProject({ 'check.cjs': check, 'es2020.cjs': ONLY_ES2020 }, ['typed-unique']);

  test('every entry runs, with only the built-ins of ES2020', () => {
    expect(project.output(node18(), '--version')).toMatch(/^v18\./);
    expect(project.output(node18(), '-r', './es2020.cjs', 'check.cjs')).toBe('ok\n');
  });

  test('the command says which Node it needs', () => {
    const { bin } = JSON.parse(project.read('node_modules/typed-unique/package.json'));
    const command = join('node_modules/typed-unique', bin['typed-unique']);
    expect(project.run(node18(), command, 'lint')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /^error the command needs Node 20\.19 or later, and this is v18/,
      ),
    });
  });
});
