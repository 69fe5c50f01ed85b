/** Shows the three uses on a temporary copy of the example, and fails if one does not hold. */
import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import colors from 'picocolors';
import example from '../examples/mailing-list/package.json' with { type: 'json' };

const ROOT = dirname(import.meta.dirname);
const COMMANDS = {
  node: [],
  tsc: ['node_modules/typescript/bin/tsc'],
  eslint: ['node_modules/eslint/bin/eslint.js'],
  'typed-unique': ['node_modules/typed-unique/dist/codemod/bin.mjs'],
};

const project = mkdtempSync(join(tmpdir(), 'typed-unique-demo-'));

/** Links what the example needs from this checkout, so that the demo needs no network. */
function install(): void {
  const link = (name: string, target: string): void => {
    const path = join(project, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  };
  link('typed-unique', ROOT);
  for (const name of Object.keys({ ...example.dependencies, ...example.devDependencies })) {
    link(name, join(ROOT, 'node_modules', name));
  }
}

function run(command: keyof typeof COMMANDS, args: string[], expectedStatus = 0): string {
  console.log(colors.dim(`$ ${[command, ...args].join(' ')}`));
  const { status, stdout, stderr } = spawnSync(process.execPath, [...COMMANDS[command], ...args], {
    cwd: project,
    encoding: 'utf8',
    env:
      process.stdout.isTTY && colors.isColorSupported
        ? { ...process.env, FORCE_COLOR: '1' }
        : process.env,
  });
  process.stdout.write(stdout + stderr);
  strictEqual(status, expectedStatus, `${command} exited with ${String(status)}`);
  return stdout;
}

function step(title: string): void {
  console.log(`\n${colors.bold(title)}\n`);
}

function compileAndRun(): string {
  run('tsc', []);
  return run('node', ['dist/main.js']);
}

try {
  cpSync(join(ROOT, 'examples/mailing-list'), project, { recursive: true });
  install();

  step('1. The example uses lodash, and mails one address twice.');
  const before = compileAndRun();

  step('2. The ESLint plugin finds the cause.');
  const report = run('eslint', ['src'], 1);
  strictEqual(/no-object-set-dedupe[^]*\b1 problem/.test(report), true, 'expected one report');

  step('3. The codemod shows its diff, then applies it.');
  run('typed-unique', ['migrate', 'src', '--dry-run']);
  run('typed-unique', ['migrate', 'src']);

  step('4. The result compiles, and prints what it printed before.');
  strictEqual(compileAndRun(), before);

  step('5. A misspelt path, which lodash would take, is now a type error.');
  const summary = join(project, 'src/summary.ts');
  writeFileSync(summary, readFileSync(summary, 'utf8').replace("'company.id'", "'company.di'"));
  run('tsc', ['--noEmit'], 2);
} finally {
  rmSync(project, { recursive: true, force: true });
}
