import { describeFailure } from '../../codemods/failure.ts';
import { displayPath, isInside } from '../../codemods/files/paths.ts';
import { namedTsconfig, Tsconfigs, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { foldersUpFrom } from '../../tooling/manifests.ts';
import type { Invocation } from '../arguments/parse.ts';
import { EXIT } from '../exit.ts';
import { ProgressLine } from '../progress.ts';
import { printError } from '../terminal.ts';
import { checkFiles, type CheckedFile, type Checker } from './check-files.ts';
import { fixFiles } from './fix-files.ts';
import { TypedLinter } from './linter.ts';
import { loadTools } from './load-tools.ts';
import { readFiles } from './read-files.ts';
import { loadReporter } from './report.ts';
import type { File } from './scripts.ts';

export async function lint(invocation: Invocation): Promise<number> {
  const { strict, fix, format, tsconfig } = invocation.flags;
  const cwd = process.cwd();
  const givenTsconfig = tsconfig === undefined ? undefined : namedTsconfig(cwd, tsconfig);
  const { ESLint, parser, compiler } = await loadTools(invocation);

  const line = new ProgressLine(process.stderr);
  const errors = new Set<string>();
  const watcher: Pick<Checker, 'fail' | 'onProgress'> = {
    fail: (path, error) => errors.add(`${displayPath(cwd, path)}: ${describeFailure(error)}`),
    onProgress: (progress) => {
      line.show(progress);
    },
  };
  try {
    const files = readFiles(invocation, watcher);
    const preset = strict ? 'strict' : 'recommended';
    const linter = new TypedLinter({ ESLint, parser, preset, root: folderHolding(files, cwd) });
    const report = await loadReporter(linter, format);
    const tsconfigOf = forgiving(new Tsconfigs(compiler, givenTsconfig), errors);
    const checker = { ...watcher, compiler, linter, tsconfigOf };

    const checked = await checkFiles(files, checker);
    const remaining = fix ? await fixFiles(checked, checker) : checked;
    line.clear();
    process.stdout.write(await report(remaining));
    for (const file of remaining.filter(isUnparsed)) {
      watcher.fail(file.source.path, 'cannot be parsed, and so was not checked');
    }
    for (const error of errors) printError(error);
    if (errors.size > 0) return EXIT.failed;
    return remaining.some(({ messages }) => messages.length > 0) ? EXIT.found : EXIT.clean;
  } finally {
    line.clear();
  }
}

function folderHolding(files: readonly File[], cwd: string): string {
  const holdsAll = (folder: string) => files.every(({ source }) => isInside(folder, source.path));
  return foldersUpFrom(cwd).find(holdsAll) ?? cwd;
}

/** A tsconfig that cannot be parsed is an error, but its files are still worth checking. */
function forgiving(tsconfigs: Tsconfigs, errors: Set<string>): (path: string) => Tsconfig {
  return (path) => {
    try {
      return tsconfigs.for(path);
    } catch (error) {
      errors.add(describeFailure(error));
      return tsconfigs.none;
    }
  };
}

function isUnparsed({ messages }: CheckedFile): boolean {
  return messages.some(({ fatal }) => fatal);
}
