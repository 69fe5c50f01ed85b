import { resolve } from 'node:path';
import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import type { Fail } from '../tooling/failure.ts';
import { locateTsMorph } from './compiler/locate.ts';
import type { MigrateOptions, MorphProject } from './options.ts';
import type { MigrationResult } from './result.ts';
import { byFile, isChange, resultOf, type Failure } from './run.ts';
import { mayUseLodash } from './text/mentions.ts';

/**
 * Migrates the files of the user's own ts-morph project. Rewrites are tried out on a copy, so that
 * the user's nodes are forgotten only in the files that change.
 */
export async function runInProject(
  project: MorphProject,
  options: MigrateOptions,
): Promise<MigrationResult> {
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
  const plans = await planFiles(sources, { workspace, options, fail });

  for (const { path, after } of options.dryRun || options.check ? [] : plans.filter(isChange)) {
    // Unlike the methods that replace text, this one leaves line endings and indentation alone.
    project.createSourceFile(path, after, { overwrite: true });
  }
  const { sites, errors } = resultOf(plans, failures, cwd);
  return { sites: sites.sort(byFile), errors };
}
