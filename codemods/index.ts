import { resolve } from 'node:path';
import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import type { Fail } from '../tooling/failure.ts';
import { locateTsMorph } from './compiler/locate.ts';
import {
  assertMigrateArguments,
  assertProjectArguments,
  type MigrateOptions,
  type MorphProject,
} from './options.ts';
import type { MigrationResult } from './result.ts';
import { byFile, isChange, resultOf, run, type Failure } from './run.ts';
import { mayUseLodash } from './text/mentions.ts';

export type { MigrateOptions } from './options.ts';
export type { MigrationError, MigrationResult, MigrationSite } from './result.ts';

/**
 * Rewrites lodash's `uniq*`, `sortedUniq*` and `union*` to typed-unique in the given files,
 * folders and globs, as `typed-unique migrate` does.
 *
 * It writes unless `dryRun` is set. A path that cannot be found, read, parsed or written is listed
 * in `errors` while the others are still done; it rejects only for bad arguments or without
 * ts-morph.
 *
 * @example
 * ```js
 * const { sites } = await migrate(['src'], { dryRun: true });
 * const toDoByHand = sites.filter((site) => site.status === 'left');
 * ```
 */
export async function migrate(
  paths: string | readonly string[] = ['.'],
  options: MigrateOptions = {},
): Promise<MigrationResult> {
  assertMigrateArguments(paths, options);
  const { sites, errors } = await run([paths].flat(), options);
  return { sites, errors };
}

/**
 * Does the same to the files of your own ts-morph `Project`, under its compiler options.
 *
 * It edits them in memory and saves nothing. As after any change of a file's whole text, the nodes
 * that you hold from a file that changed are forgotten.
 *
 * @example
 * ```js
 * const project = new Project({ tsConfigFilePath: 'tsconfig.json' });
 * const { sites } = await migrateProject(project);
 * await project.save();
 * ```
 */
export async function migrateProject(
  project: MorphProject,
  options: Pick<MigrateOptions, 'dryRun' | 'check' | 'exact' | 'prefer' | 'cwd'> = {},
): Promise<MigrationResult> {
  assertProjectArguments(project, options);
  const cwd = resolve(project.getFileSystem().getCurrentDirectory(), options.cwd ?? '.');
  await locateTsMorph([cwd, process.cwd()]);
  const { planFiles } = await import('./plan-files.ts');
  const { Workspace } = await import('./project/workspace.ts');

  const files = project.getSourceFiles().filter((file) => !file.isInNodeModules());
  const sources = files
    .map((file) => ({ path: file.getFilePath(), text: file.getFullText() }))
    .filter(({ text }) => mayUseLodash(text))
    .map((source) => ({ ...source, realPath: source.path, isForeign: false }));
  const paths = files.map((file) => file.getFilePath());
  const tsconfig = {
    path: 'tsconfig.json',
    // `MorphProject` spells out no more of these than the public types need.
    options: project.getCompilerOptions() as Tsconfig['options'],
    files: new Set(paths),
    references: [],
  };
  const workspace = new Workspace(paths, () => tsconfig, project.getModuleResolutionHost());
  const failures: Failure[] = [];
  const fail: Fail = (...failure) => failures.push(failure);
  // Rewrites are tried out on a copy, so the user's nodes are forgotten only where a file changes.
  const plans = await planFiles(sources, { workspace, options, fail });

  for (const { path, after } of options.dryRun || options.check ? [] : plans.filter(isChange)) {
    // Unlike the methods that replace text, this one leaves line endings and indentation alone.
    project.createSourceFile(path, after, { overwrite: true });
  }
  const { sites, errors } = resultOf(plans, failures, cwd);
  return { sites: sites.sort(byFile), errors };
}
