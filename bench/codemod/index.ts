/**
 * The codemod's time and memory beside one type check of the same project, and its time on many
 * small projects beside that on one. It runs the built command, so build first. Time is CPU time,
 * which other work on the machine disturbs least.
 *
 * Usage: npm run bench:codemod [-- <number of files>...]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MigrationResult } from '../../codemods/result.ts';
import { writeProject, writeSmallProjects, type Shape } from './generated-project.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SMALL_PROJECTS = 25;

const USES = [
  { sitesEvery: 50, lodashEvery: 10 },
  { sitesEvery: 10, lodashEvery: 2 },
];

const REPOSITORY = join(import.meta.dirname, '../..');
const TSC = [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit'];
const CODEMOD = [join(REPOSITORY, 'dist/codemod/bin.mjs'), 'migrate', '--json'];
const REPORT_USAGE = `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

function measure(command: readonly string[], cwd: string): Measurement {
  const args = ['--import', `data:text/javascript,${REPORT_USAGE}`, ...command];
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
  // What `REPORT_USAGE` printed.
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, output: stdout };
}

/** The codemod writes, so each round has a folder of its own. */
function inNewFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measureCodemod(folder: string, sites: number): Measurement {
  const codemod = measure(CODEMOD, folder);
  // The command's documented output.
  const result = JSON.parse(codemod.output) as MigrationResult;
  const rewritten = result.sites.filter((site) => site.status === 'migrated' && !site.repointed);
  if (rewritten.length !== sites) {
    throw new Error(`only ${rewritten.length} of ${sites} sites were rewritten`);
  }
  return codemod;
}

function round(shape: Shape): { tsc: Measurement; codemod: Measurement; sites: number } {
  return inNewFolder((folder) => {
    const sites = writeProject(folder, shape);
    return { tsc: measure(TSC, folder), codemod: measureCodemod(folder, sites), sites };
  });
}

function secondsOnSmallProjects(count: number): number {
  const rounds = Array.from({ length: ROUNDS }, () =>
    inNewFolder((folder) => measureCodemod(folder, writeSmallProjects(folder, count))),
  );
  return Math.min(...rounds.map(({ seconds }) => seconds));
}

function compare(shape: Shape): Record<string, unknown> {
  const rounds = Array.from({ length: ROUNDS }, () => round(shape));
  const best = (tool: 'tsc' | 'codemod'): number =>
    Math.min(...rounds.map((each) => each[tool].seconds));
  const peak = (tool: 'tsc' | 'codemod'): number =>
    Math.round(Math.max(...rounds.map((each) => each[tool].megabytes)));
  const ratio = best('codemod') / best('tsc');
  return {
    files: shape.files,
    'with lodash': shape.files / shape.lodashEvery,
    'with sites': shape.files / shape.sitesEvery,
    sites: rounds[0]?.sites,
    'codemod (s)': best('codemod').toFixed(1),
    'tsc (s)': best('tsc').toFixed(1),
    'codemod / tsc': ratio.toFixed(2),
    'codemod (MB)': peak('codemod'),
    'tsc (MB)': peak('tsc'),
  };
}

const [one, many] = [secondsOnSmallProjects(1), secondsOnSmallProjects(SMALL_PROJECTS)];
console.table([
  {
    'one project (s)': one.toFixed(1),
    [`${SMALL_PROJECTS} projects (s)`]: many.toFixed(1),
    'many / one': (many / one).toFixed(2),
  },
]);

const given = process.argv.slice(2).map(Number);
const sizes = given.length > 0 ? given : [1000, 5000];
console.table(sizes.flatMap((files) => USES.map((use) => compare({ files, ...use }))));
