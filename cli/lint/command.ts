/** `typed-unique lint`: read the files, load the tools, check, fix, and report. */
import { resolve } from 'node:path';
import { namedTsconfig, Tsconfigs, type Tsconfig } from '../../tooling/compiler/tsconfigs.ts';
import { findFiles } from '../../tooling/files/find-files.ts';
import { readSource } from '../../tooling/files/read-source.ts';
import type { Invocation } from '../arguments/parse.ts';
import { EXIT } from '../exit.ts';
import { ProgressLine } from '../progress.ts';
import { printReport } from '../terminal.ts';
import { checkFiles, type File } from './check-files.ts';
import { Failures } from './failures.ts';
import { fixFiles } from './fix-files.ts';
import { loadFormat } from './formats/load-format.ts';
import { createLint, loadTools } from './linter.ts';
import { DECLARATION_FILE } from './parse.ts';

export async function lint(invocation: Invocation): Promise<number> {
  const { strict, fix, format, tsconfig } = invocation.flags;
  const givenTsconfig = tsconfig === undefined ? undefined : namedTsconfig(process.cwd(), tsconfig);
  const progress = new ProgressLine(process.stderr);
  const failures = new Failures();
  try {
    const files = readFiles(invocation, progress, failures);
    progress.clear();
    // A mistyped path should not cost a download.
    if (files.length === 0 && failures.errors.size > 0) return EXIT.failed;

    const tools = await loadTools(invocation);
    const report = await loadFormat(tools, format);
    const lint = createLint(tools, strict ? 'strict' : 'recommended');
    const tsconfigs = new Tsconfigs(tools.compiler, givenTsconfig);
    const tsconfigOf = (path: string): Tsconfig => {
      try {
        return tsconfigs.for(path);
      } catch (error) {
        // A tsconfig that cannot be parsed is an error, but its files are still worth checking.
        failures.add(undefined, error);
        return tsconfigs.none;
      }
    };
    const checker = { compiler: tools.compiler, lint, tsconfigOf, progress, failures };

    const checked = await checkFiles(files, checker);
    const remaining = fix ? await fixFiles(checked, checker) : checked;
    for (const { source, messages } of remaining) {
      if (messages.some(({ fatal }) => fatal))
        failures.addUnchecked(source.path, 'cannot be parsed');
    }
    progress.clear();
    printReport(await report(remaining, [...failures.errors]));
    if (failures.errors.size > 0) return EXIT.failed;
    return remaining.some(({ messages }) => messages.length > 0) ? EXIT.found : EXIT.clean;
  } finally {
    progress.clear();
    failures.print();
  }
}

function readFiles(
  { paths, flags: { ignore = [] } }: Invocation,
  progress: ProgressLine,
  failures: Failures,
): File[] {
  const cwd = process.cwd();
  const { files, notes } = findFiles(paths, { cwd, ignore, fail: failures.add.bind(failures) });
  for (const note of notes) failures.notes.add(note);
  return files.flatMap((file, done) => {
    progress.show({ stage: 'reading', done, total: files.length });
    if (DECLARATION_FILE.test(file.path)) {
      const isNamed = paths.some((given) => resolve(cwd, given) === file.path);
      if (isNamed) failures.addNote(file.path, 'skipped, as it holds only declarations');
      return [];
    }
    try {
      const source = readSource(file, () => true);
      return { source, text: source.text };
    } catch (error) {
      failures.addUnchecked(file.path, error);
      return [];
    }
  });
}
