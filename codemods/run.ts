import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { namedTsconfig } from '../tooling/compiler/tsconfigs.ts';
import { describeFailure, isStackOverflow } from '../tooling/failure.ts';
import { findFiles, type FoundFile } from '../tooling/files/find-files.ts';
import { uncommittedFiles } from '../tooling/files/git.ts';
import { displayPath } from '../tooling/files/paths.ts';
import { readSource, type Source } from '../tooling/files/read-source.ts';
import { writeSource } from '../tooling/files/write-source.ts';
import { locateTsMorph } from './compiler/locate.ts';
import type { MigrateOptions } from './options.ts';
import type { FileEdit, FilePlan } from './plan-files.ts';
import type { OnProgress } from './progress.ts';
import { onePerFile, type MigrationResult } from './result.ts';
import { lodashPackagesIn, mayHoldSites, mayUseLodash } from './text/mentions.ts';

export interface Change {
  readonly path: string;
  readonly file: string;
  readonly before: string;
  readonly after: string;
  readonly needsPackage: boolean;
  /** How many of its sites `--prefer native` would write as Sets instead. */
  readonly possibleSets: number;
}

/** The public result, and what else the command prints. */
export interface Run extends MigrationResult {
  readonly searched: number;
  /** What the search passed over although it was asked for. None of it is an error. */
  readonly notes: readonly string[];
  readonly changes: Change[];
  /** The paths among the changes that already differed from their last commit. */
  readonly uncommitted: ReadonlySet<string>;
  /** The lodash packages that are still named by a file that was searched. */
  readonly packagesInUse: Set<string>;
  /** How often each lodash function is still used. */
  readonly functionsInUse: Map<string, number>;
}

type Fail = (path: string, error: unknown) => void;

/** Finds the files, reads them, plans their edits and, once all are planned, writes them. */
export async function run(
  paths: readonly string[],
  options: MigrateOptions,
  onProgress: OnProgress = () => undefined,
  onStackOverflow?: () => void,
): Promise<Run> {
  const cwd = resolve(options.cwd ?? '.');
  const tsconfig =
    options.tsconfig === undefined ? undefined : namedTsconfig(cwd, options.tsconfig);
  await locateTsMorph([cwd, ...paths.map((path) => resolve(cwd, path))]);

  const errors: Run['errors'] = [];
  const fail: Fail = (path, error) => {
    errors.push({ file: displayPath(cwd, path), message: describeFailure(error) });
  };
  const { files, notes } = findFiles(paths, { cwd, ignore: [options.ignore ?? []].flat(), fail });
  const sources = readLodashUsers(files, fail, onProgress);

  let plans: FilePlan<Source>[] = [];
  if (sources.length > 0) {
    // Loading the compiler is most of a small run, so it waits until there is work for it.
    const { planFiles } = await import('./plan-files.ts');
    const { Workspace } = await import('./project/workspace.ts');
    const realPaths = files.map(({ realPath }) => realPath);
    const workspace = Workspace.onDisk(realPaths, tsconfig);
    plans = await planFiles(sources, { workspace, options, onProgress });
    for (const [path, failure] of workspace.failures) fail(path, failure);
    const failures = plans.map((plan) => 'failure' in plan && plan.failure);
    if ([...failures, ...workspace.failures.values()].some(isStackOverflow)) onStackOverflow?.();
  }

  const result: Run = {
    sites: [],
    errors,
    searched: files.length,
    notes,
    changes: [],
    uncommitted: new Set(uncommittedFiles(plans.filter(isChange).map(({ source }) => source.path))),
    packagesInUse: new Set(),
    functionsInUse: new Map(),
  };
  for (const [done, plan] of plans.entries()) {
    const { path } = plan.source;
    const file = displayPath(cwd, path);
    try {
      if ('failure' in plan) throw plan.failure;
      if (isChange(plan) && !options.dryRun && !options.check) {
        onProgress({ stage: 'writing', done, total: plans.length, file });
        // Signal handlers run here, between files, and never while one is being replaced.
        await nextTurn();
        writeSource(plan.source, plan.after);
      }
      record(result, plan, file);
    } catch (error) {
      fail(path, error);
    }
  }
  return { ...result, errors: onePerFile(errors) };
}

/** Reads every file, and keeps those that may use lodash. */
function readLodashUsers(
  files: readonly FoundFile[],
  fail: Fail,
  onProgress: OnProgress,
): Source[] {
  return files.flatMap((file, done) => {
    onProgress({ stage: 'reading', done, total: files.length });
    try {
      const source = readSource(file, mayHoldSites);
      return mayUseLodash(source.text) ? [source] : [];
    } catch (error) {
      fail(file.path, error);
      return [];
    }
  });
}

function isChange(plan: FilePlan<Source>): boolean {
  return 'after' in plan && plan.after !== plan.source.text;
}

function record(result: Run, plan: FileEdit & { source: Source }, file: string): void {
  const { source, after, sites, stillUsed, needsPackage, possibleSets } = plan;
  const { changes, packagesInUse, functionsInUse } = result;
  if (isChange(plan))
    changes.push({
      path: source.path,
      file,
      before: source.text,
      after,
      needsPackage,
      possibleSets,
    });
  for (const site of sites) result.sites.push({ file, ...site });
  for (const name of lodashPackagesIn(after)) packagesInUse.add(name);
  for (const name of stillUsed) functionsInUse.set(name, (functionsInUse.get(name) ?? 0) + 1);
}
