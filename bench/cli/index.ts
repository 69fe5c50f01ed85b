/**
 * `typed-unique lint` beside `tsc --noEmit` on the same project. It runs the built command, so build
 * first.
 *
 * Usage: npm run bench:cli [-- <project folder>...]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { writeProject } from '../lint/generated-project.ts';

const FILES = 3000;
const ROUNDS = 3;

const inRepository = (path: string): string => join(import.meta.dirname, '../..', path);
const TSC = [inRepository('node_modules/typescript/bin/tsc'), '--noEmit'];
const LINT = [inRepository(manifest.bin['typed-unique']), 'lint'];
const PRINT_USAGE = `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

/** Each command may find faults, and so exit with 1 or 2. `finished` tells that from a crash. */
function costOf(command: readonly string[], cwd: string, finished: RegExp): Cost {
  const args = ['--import', `data:text/javascript,${PRINT_USAGE}`, ...command];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (!finished.test(run.stdout))
    throw new Error(`${command.join(' ')}: ${run.stdout}${run.stderr}`);
  // The last line is what PRINT_USAGE wrote.
  const usage = JSON.parse(run.stderr.slice(run.stderr.lastIndexOf('{'))) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: usage.maxRSS / 1024 };
}

function compare(project: string, folder: string): Record<string, string> {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    // After an error in its settings tsc checks nothing, and then prints no time for the check.
    tsc: costOf([...TSC, '--extendedDiagnostics'], folder, /^Check time:/m),
    lint: costOf(LINT, folder, /^Checked [1-9]/m),
  }));
  const best = (tool: 'tsc' | 'lint', measure: keyof Cost): number =>
    Math.min(...rounds.map((round) => round[tool][measure]));
  const ratio = (measure: keyof Cost): number => best('lint', measure) / best('tsc', measure);
  return {
    project,
    'lint (s)': best('lint', 'seconds').toFixed(1),
    'tsc (s)': best('tsc', 'seconds').toFixed(1),
    'time / tsc': ratio('seconds').toFixed(2),
    'CPU / tsc': ratio('cpuSeconds').toFixed(2),
    'memory / tsc': ratio('megabytes').toFixed(2),
  };
}

function compareGenerated(): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  try {
    writeProject(folder, FILES);
    return compare(`${FILES} generated files`, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const folders = process.argv.slice(2);
console.table(
  folders.length > 0 ? folders.map((path) => compare(path, path)) : [compareGenerated()],
);
