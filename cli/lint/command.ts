/** `typed-unique lint`: read the files, load the tools, check, fix, and report. */
import { namedTsconfig, Tsconfigs, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { isInside } from '../../tooling/files/paths.ts';
import { foldersUpFrom } from '../../tooling/manifests.ts';
import type { Invocation } from '../arguments/parse.ts';
import { EXIT } from '../exit.ts';
import { ProgressLine } from '../progress.ts';
import { checkFiles } from './check-files.ts';
import { Failures } from './failures.ts';
import { fixFiles } from './fix-files.ts';
import { TypedLinter } from './linter.ts';
import { loadTools } from './load-tools.ts';
import { readFiles } from './read-files.ts';
import { loadReporter } from './report.ts';
import type { File } from './scripts.ts';

export async function lint(invocation: Invocation): Promise<number> {
  const progress = new ProgressLine(process.stderr);
  const failures = new Failures();
  try {
    const hasFindings = await lintAndReport(invocation, progress, failures);
    if (failures.count > 0) return EXIT.failed;
    return hasFindings ? EXIT.found : EXIT.clean;
  } finally {
    progress.clear();
    failures.print();
  }
}

/** Tells whether anything was found. */
async function lintAndReport(
  invocation: Invocation,
  progress: ProgressLine,
  failures: Failures,
): Promise<boolean> {
  const { strict, fix, format, tsconfig } = invocation.flags;
  const cwd = process.cwd();
  const givenTsconfig = tsconfig === undefined ? undefined : namedTsconfig(cwd, tsconfig);
  const files = readFiles(invocation, { progress, failures });
  progress.clear();
  // A mistyped path should not cost a download.
  if (files.length === 0 && failures.count > 0) return false;

  const { ESLint, parser, compiler } = await loadTools(invocation);
  const preset = strict ? 'strict' : 'recommended';
  const linter = new TypedLinter({ ESLint, parser, preset, root: folderHolding(files, cwd) });
  const report = await loadReporter(linter, format);
  const tsconfigOf = forgiving(new Tsconfigs(compiler, givenTsconfig), failures);
  const checker = { compiler, linter, tsconfigOf, progress, failures };

  const checked = await checkFiles(files, checker);
  const remaining = fix ? await fixFiles(checked, checker) : checked;
  progress.clear();
  process.stdout.write(await report(remaining));
  for (const { source, messages } of remaining) {
    if (messages.some(({ fatal }) => fatal)) failures.addUnchecked(source.path, 'cannot be parsed');
  }
  return remaining.some(({ messages }) => messages.length > 0);
}

function folderHolding(files: readonly File[], cwd: string): string {
  const holdsAll = (folder: string) => files.every(({ source }) => isInside(folder, source.path));
  return foldersUpFrom(cwd).find(holdsAll) ?? cwd;
}

/** A tsconfig that cannot be parsed is an error, but its files are still worth checking. */
function forgiving(tsconfigs: Tsconfigs, failures: Failures): (path: string) => Tsconfig {
  return (path) => {
    try {
      return tsconfigs.for(path);
    } catch (error) {
      failures.addGeneral(error);
      return tsconfigs.none;
    }
  };
}
