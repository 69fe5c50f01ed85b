/** What a checked path costs the compiler, beside other libraries' path types. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CALLS, DECLARATIONS, programOf } from './programs.ts';

const SCHEMA_SIZES = [4, 12, 200];
const MAX_SECONDS = 60;

const REPOSITORY = join(import.meta.dirname, '../..');
const TSC = join(REPOSITORY, 'node_modules/typescript/bin/tsc');
const FLAGS = '--noEmit --strict --skipLibCheck --module preserve --extendedDiagnostics'.split(' ');

interface Check {
  readonly instantiations: number;
  readonly seconds: number;
  readonly errors: number;
}

/** Gives `undefined` if the compiler runs out of time or memory. */
function check(folder: string, program: string): Check | undefined {
  writeFileSync(join(folder, 'main.ts'), program);
  const { stdout, signal } = spawnSync(process.execPath, [TSC, ...FLAGS, 'main.ts'], {
    cwd: folder,
    encoding: 'utf8',
    timeout: MAX_SECONDS * 1000,
  });
  if (signal) return undefined;
  const figure = (name: string): number => parseFloat(stdout.split(`\n${name}:`)[1] ?? '');
  return {
    instantiations: figure('Instantiations'),
    seconds: figure('Check time'),
    errors: stdout.match(/error TS/g)?.length ?? 0,
  };
}

function measure(folder: string, type: string, declaration: string, interfaces: number): object {
  const bare = check(folder, programOf(declaration, interfaces, 0));
  const called = check(folder, programOf(declaration, interfaces, CALLS));
  const perCall = ((called?.instantiations ?? NaN) - (bare?.instantiations ?? NaN)) / CALLS;
  if (!called) return { type, interfaces, 'check (s)': `out of memory, or over ${MAX_SECONDS}` };
  return {
    type,
    interfaces,
    'instantiations a call': Math.round(perCall),
    'check (s)': called.seconds,
    errors: called.errors,
  };
}

/** Gives a row for each library and size of schema. */
export function compareWithPeers(): object[] {
  const folder = mkdtempSync(join(tmpdir(), 'typed-unique-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    for (const name of Object.keys(DECLARATIONS)) {
      const target = name === 'typed-unique' ? REPOSITORY : join(REPOSITORY, 'node_modules', name);
      symlinkSync(target, join(folder, 'node_modules', name), 'junction');
    }
    return Object.entries(DECLARATIONS).flatMap(([type, declaration]) =>
      SCHEMA_SIZES.map((interfaces) => measure(folder, type, declaration, interfaces)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
