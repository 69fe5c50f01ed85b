/**
 * The codemod's time and memory beside one type check of the same project. It runs the built
 * command, so build first.
 *
 * Usage: npm run bench:codemod [-- <number of files>...]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MigrationResult } from '../../codemods/result.ts';
import { writeProject } from './generated-project.ts';

const ROUNDS = 3;
const BUDGET = { timeRatio: 1, megabytes: 1024 };

const REPOSITORY = join(import.meta.dirname, '../..');
const TSC = [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit'];
const CODEMOD = [join(REPOSITORY, 'dist/codemod/bin.mjs'), 'migrate', '--json'];
const REPORT_PEAK = `process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

function measure(command: readonly string[], cwd: string): Measurement {
  const args = ['--import', `data:text/javascript,${REPORT_PEAK}`, ...command];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
  return { seconds, megabytes: Number(stderr) / 1024, output: stdout };
}

/** The codemod writes, so each round has a project of its own. */
function round(files: number): { tsc: Measurement; codemod: Measurement; sites: number } {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  try {
    const sites = writeProject(folder, files);
    const [tsc, codemod] = [measure(TSC, folder), measure(CODEMOD, folder)];
    // The command's documented output.
    const result = JSON.parse(codemod.output) as MigrationResult;
    const migrated = result.sites.filter(({ status }) => status === 'migrated').length;
    if (migrated !== sites) throw new Error(`only ${migrated} of ${sites} sites were migrated`);
    return { tsc, codemod, sites };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(files: number): Record<string, unknown> {
  const rounds = Array.from({ length: ROUNDS }, () => round(files));
  const best = (tool: 'tsc' | 'codemod'): number =>
    Math.min(...rounds.map((each) => each[tool].seconds));
  const peak = (tool: 'tsc' | 'codemod'): number =>
    Math.round(Math.max(...rounds.map((each) => each[tool].megabytes)));
  const ratio = best('codemod') / best('tsc');
  if (!(ratio <= BUDGET.timeRatio && peak('codemod') < BUDGET.megabytes)) process.exitCode = 1;
  return {
    files,
    sites: rounds[0]?.sites,
    'codemod (s)': best('codemod').toFixed(1),
    'tsc (s)': best('tsc').toFixed(1),
    'codemod / tsc': ratio.toFixed(2),
    'codemod (MB)': peak('codemod'),
    'tsc (MB)': peak('tsc'),
  };
}

const sizes = process.argv.slice(2).map(Number);
console.table((sizes.length > 0 ? sizes : [1000, 10_000]).map(compare));
