import {
  assertMigrateArguments,
  assertProjectArguments,
  type MigrateOptions,
  type MorphProject,
} from './options.ts';
import type { MigrationResult } from './result.ts';
import { runInProject } from './run-in-project.ts';
import { run } from './run.ts';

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
  return runInProject(project, options);
}
