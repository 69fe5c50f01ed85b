import { findFiles } from '../../tooling/files/find-files.ts';
import { readSource } from '../../tooling/files/read-source.ts';
import type { Invocation } from '../arguments/parse.ts';
import type { Checker } from './check-files.ts';
import { DECLARATION_FILE } from './programs.ts';
import type { File } from './scripts.ts';

/** Reads the files to lint. Declaration files hold no code that runs, so they are left out. */
export function readFiles(
  { paths, flags: { ignore = [] } }: Invocation,
  { failures, progress }: Pick<Checker, 'failures' | 'progress'>,
): File[] {
  const search = { cwd: process.cwd(), ignore, fail: failures.add.bind(failures) };
  const found = findFiles(paths, search).files.filter(({ path }) => !DECLARATION_FILE.test(path));
  return found.flatMap((file, done) => {
    progress.show({ stage: 'reading', done, total: found.length });
    try {
      const source = readSource(file, () => true);
      return { source, text: source.text };
    } catch (error) {
      failures.addUnchecked(file.path, error);
      return [];
    }
  });
}
