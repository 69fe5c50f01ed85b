/**
 * How each rule's time grows with the size of a file, and what the recommended preset adds to a run of
 * typescript-eslint's type-checked preset.
 *
 * Usage: npm run bench:lint [-- <project folder> <files to lint>...]
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeProject } from './generated-project.ts';
import type { Run } from './run.ts';
import { measureScaling } from './scaling.ts';

const ROUNDS = 3;

function lintOnce(variant: 'with' | 'without', folder: string, patterns: readonly string[]): Run {
  const script = join(import.meta.dirname, 'run.ts');
  const args = [...process.execArgv, script, variant, folder, ...patterns];
  // The script is ours, and prints nothing else.
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Run;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

function measure(project: string, folder: string, patterns: readonly string[]) {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    base: lintOnce('without', folder, patterns),
    run: lintOnce('with', folder, patterns),
  }));
  // Noise between runs is as large as what the plugin adds, so its share within one run is the better figure.
  const added = median(
    rounds.map(({ run }) => (100 * run.pluginMs) / (run.totalMs - run.pluginMs)),
  );

  return {
    project,
    files: rounds[0]?.run.files,
    reports: rounds[0]?.run.reports,
    'time added': `${added.toFixed(1)}%`,
    'CPU with / without': median(rounds.map(({ run, base }) => run.cpuMs / base.cpuMs)).toFixed(2),
  };
}

function measureGenerated() {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  try {
    writeProject(folder);
    return measure('generated application', folder, ['src']);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [folder, ...patterns] = process.argv.slice(2);
const repository = join(import.meta.dirname, '../..');
if (folder === undefined) console.table(measureScaling());
console.table(
  folder === undefined
    ? [measure('this repository', repository, ['src', 'eslint-plugin']), measureGenerated()]
    : [measure(folder, resolve(folder), patterns.length > 0 ? patterns : ['.'])],
);
