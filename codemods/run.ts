import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { locateTsMorph, useTsMorph } from './compiler/locate.ts';
import { describeFailure } from './failure.ts';
import { findFiles } from './files/find-files.ts';
import { displayPath } from './files/paths.ts';
import { readSource, type Source } from './files/read-source.ts';
import { writeSource } from './files/write-source.ts';
import type { MigrateOptions } from './options.ts';
import type { FilePlan } from './plan-files.ts';
import type { MigrationResult } from './result.ts';
import { lodashPackagesIn, mayHoldSites } from './source/mentions.ts';

export interface Progress {
  readonly stage: 'reading' | 'checking' | 'writing';
  readonly done: number;
  readonly total: number;
  /** The file that is about to be written. */
  readonly file?: string;
}

export interface Change {
  readonly path: string;
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** The public result, and what else the command prints. */
export interface Run extends MigrationResult {
  readonly searched: number;
  readonly changes: Change[];
  /** The lodash packages that are still named by a file that was searched. */
  readonly packagesInUse: Set<string>;
}

interface Caller {
  readonly onProgress?: (progress: Progress) => void;
  /** The entry file of the ts-morph to use. Without it, one is looked for. */
  readonly tsMorph?: string;
}

type Fail = (path: string, error: unknown) => void;

/** Finds the files, reads them, plans their edits and, once all are planned, writes them. */
export async function run(
  paths: readonly string[],
  options: MigrateOptions,
  { onProgress = () => undefined, tsMorph }: Caller = {},
): Promise<Run> {
  const cwd = resolve(options.cwd ?? '.');
  const tsconfig = options.tsconfig === undefined ? undefined : findTsconfig(cwd, options.tsconfig);
  if (tsMorph) useTsMorph(tsMorph);
  else await locateTsMorph([cwd, ...paths.map((path) => resolve(cwd, path))]);

  const errors: Run['errors'] = [];
  const fail: Fail = (path, error) => {
    errors.push({ file: displayPath(cwd, path), message: describeFailure(error) });
  };
  const files = findFiles(paths, { cwd, ignore: [options.ignore ?? []].flat(), fail });

  const sources: Source[] = [];
  const packagesInUse = new Set<string>();
  const notePackages = (text: string): void => {
    for (const name of lodashPackagesIn(text)) packagesInUse.add(name);
  };
  for (const [done, file] of files.entries()) {
    onProgress({ stage: 'reading', done, total: files.length });
    try {
      const source = readSource(file, mayHoldSites);
      if (mayHoldSites(source.text)) sources.push(source);
      else notePackages(source.text);
    } catch (error) {
      fail(file.path, error);
    }
  }

  let plans: FilePlan[] = [];
  if (sources.length > 0) {
    // Loading the compiler is most of a small run, so it waits until there is work for it.
    const { planFiles } = await import('./plan-files.ts');
    plans = await planFiles(sources, tsconfig, (done) => {
      onProgress({ stage: 'checking', done, total: sources.length });
    });
  }

  const result: Run = { sites: [], errors, searched: files.length, changes: [], packagesInUse };
  for (const [done, plan] of plans.entries()) {
    const { path, text: before } = plan.source;
    const file = displayPath(cwd, path);
    try {
      if ('failure' in plan) throw plan.failure;
      if (plan.after !== before) {
        if (!options.dryRun && !options.check) {
          onProgress({ stage: 'writing', done, total: plans.length, file });
          // Signal handlers run here, between files, and never while one is being replaced.
          await nextTurn();
          writeSource(plan.source, plan.after);
        }
        result.changes.push({ path, file, before, after: plan.after });
      }
      for (const site of plan.sites) result.sites.push({ file, ...site });
      notePackages(plan.after);
    } catch (error) {
      fail(path, error);
    }
  }
  errors.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  return result;
}

/** Takes a folder too, as `tsc --project` does. */
function findTsconfig(cwd: string, given: string): string {
  const path = resolve(cwd, given);
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? resolve(path, 'tsconfig.json') : path;
  if (!statSync(file, { throwIfNoEntry: false })) throw new Error(`no tsconfig at ${given}`);
  return file;
}
