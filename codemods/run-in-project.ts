import { resolve } from 'node:path';
import type { Tsconfig } from '../tooling/compiler/tsconfigs.ts';
import { describeFailure } from '../tooling/failure.ts';
import { displayPath } from '../tooling/files/paths.ts';
import { locateTsMorph } from './compiler/locate.ts';
import type { MigrateOptions, MorphProject } from './options.ts';
import { byFile, onePerFile, type MigrationResult } from './result.ts';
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
    .map((file) => ({ realPath: file.getFilePath(), text: file.getFullText(), isForeign: false }))
    .filter(({ text }) => mayUseLodash(text))
    .map((source) => ({ ...source, file: displayPath(cwd, source.realPath) }))
    .sort(byFile);
  const paths = files.map((file) => file.getFilePath());
  const tsconfig = {
    path: 'tsconfig.json',
    // `MorphProject` spells out no more of these than the public types need.
    options: project.getCompilerOptions() as Tsconfig['options'],
    files: new Set(paths),
    references: [],
  };
  const workspace = new Workspace(paths, () => tsconfig, project.getModuleResolutionHost());
  const plans = await planFiles(sources, { workspace, options });

  const result: MigrationResult = { sites: [], errors: [] };
  for (const plan of plans) {
    const { file, realPath, text } = plan.source;
    if ('failure' in plan) {
      result.errors.push({ file, message: describeFailure(plan.failure) });
      continue;
    }
    for (const site of plan.sites) result.sites.push({ file, ...site });
    if (plan.after !== text && !options.dryRun && !options.check) {
      // Unlike the methods that replace text, this one leaves line endings and indentation alone.
      project.createSourceFile(realPath, plan.after, { overwrite: true });
    }
  }
  for (const [path, failure] of workspace.failures) {
    result.errors.push({ file: displayPath(cwd, path), message: describeFailure(failure) });
  }
  return { ...result, errors: onePerFile(result.errors) };
}
