import { assertArguments, type MigrateOptions } from './options.ts';
import type { MigrationResult } from './result.ts';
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
  assertArguments(paths, options);
  const { sites, errors } = await run([paths].flat(), options);
  return { sites, errors };
}
