import { fileURLToPath } from 'node:url';
import { repositoryOf } from '../../../tooling/files/git.ts';
import { isInside } from '../../../tooling/files/paths.ts';
import type { CheckedFile } from '../check-files.ts';

/** Writes the report. `errors` tell what could not be checked, and go to standard error anyway. */
export type Format = (
  files: readonly CheckedFile[],
  errors: readonly string[],
) => string | Promise<string>;

/** The pages ship in the package, two folders up from the command's bundle. */
export const RULE_PAGES = fileURLToPath(new URL('../../docs/rules', import.meta.url));

/** The folder that paths start from. GitHub wants the repository's top, wherever a step runs. */
export function sourceRoot(): string {
  const cwd = process.cwd();
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && isInside(workspace, cwd) ? (repositoryOf(cwd) ?? workspace) : cwd;
}
