import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { namedTsconfig } from '../tooling/compiler/tsconfigs.ts';
import { describeFailure, isStackOverflow, type Fail } from '../tooling/failure.ts';
import { findFiles } from '../tooling/files/find-files.ts';
import { uncommittedFiles } from '../tooling/files/git.ts';
import { displayPath } from '../tooling/files/paths.ts';
import { readSource } from '../tooling/files/read-source.ts';
import { writeSource } from '../tooling/files/write-source.ts';
import type { OnProgress } from '../tooling/progress.ts';
import { locateTsMorph } from './compiler/locate.ts';
import type { MigrateOptions } from './options.ts';
import type { FileEdit } from './plan-files.ts';
import type { MigrationResult } from './result.ts';
import { mayHoldSites, mayUseLodash } from './text/mentions.ts';

/** A file that uses lodash, with its text before the migration and what became of it. */
export interface DoneFile extends FileEdit {
  readonly path: string;
  readonly text: string;
}

/** The public result, and what else the command prints. */
export interface Run extends MigrationResult {
  readonly searched: number;
  /** What the search passed over although it was asked for. None of it is an error. */
  readonly notes: readonly string[];
  readonly done: readonly DoneFile[];
  /** Those of them whose text changes. */
  readonly changes: readonly DoneFile[];
  /** The paths among the changes that already differed from their last commit. */
  readonly uncommitted: ReadonlySet<string>;
}

export type Failure = Parameters<Fail>;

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

  const failures: Failure[] = [];
  const fail: Fail = (...failure) => failures.push(failure);
  const { files, notes } = findFiles(paths, { cwd, ignore: [options.ignore ?? []].flat(), fail });
  const sources = files.flatMap((file, done) => {
    onProgress({ stage: 'reading', done, total: files.length });
    try {
      const source = readSource(file, mayHoldSites);
      return mayUseLodash(source.text) ? [source] : [];
    } catch (error) {
      fail(file.path, error);
      return [];
    }
  });

  async function plan() {
    const { planFiles } = await import('./plan-files.ts');
    const { Workspace } = await import('./project/workspace.ts');
    const realPaths = files.map(({ realPath }) => realPath);
    const workspace = Workspace.onDisk(realPaths, tsconfig);
    return planFiles(sources, { workspace, options, fail, onProgress });
  }
  // Loading the compiler is most of a small run, so it waits until there is work for it.
  const plans = sources.length > 0 ? await plan() : [];
  if (failures.some(([, error]) => isStackOverflow(error))) onStackOverflow?.();

  const uncommitted = new Set(uncommittedFiles(plans.filter(isChange).map(({ path }) => path)));
  const done: DoneFile[] = [];
  for (const [index, planned] of plans.entries()) {
    try {
      if (isChange(planned) && !options.dryRun && !options.check) {
        const file = displayPath(cwd, planned.path);
        onProgress({ stage: 'writing', done: index, total: plans.length, file });
        // Signal handlers run here, between files, and never while one is being replaced.
        await nextTurn();
        writeSource(planned, planned.after);
      }
      done.push(planned);
    } catch (error) {
      fail(planned.path, error);
    }
  }
  const details = { searched: files.length, notes, done, changes: done.filter(isChange) };
  return { ...resultOf(done, failures, cwd), ...details, uncommitted };
}

export function isChange({ text, after }: DoneFile): boolean {
  return after !== text;
}

/** The sites of the files, and the first error of each path that has any. */
export function resultOf(
  files: readonly DoneFile[],
  failures: readonly Failure[],
  cwd: string,
): MigrationResult {
  const sites = files.flatMap(({ path, sites }) => {
    const file = displayPath(cwd, path);
    return sites.map((site) => ({ file, ...site }));
  });
  const errors = failures
    .map(([path, error]) => ({ file: displayPath(cwd, path), message: describeFailure(error) }))
    .sort(byFile);
  return { sites, errors: errors.filter(({ file }, index) => file !== errors[index - 1]?.file) };
}

/** Orders by path, in the same way in every locale. */
export function byFile(a: { file: string }, b: { file: string }): number {
  return Number(a.file > b.file) - Number(a.file < b.file);
}
