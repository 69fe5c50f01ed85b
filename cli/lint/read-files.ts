import { findFiles } from '../../codemods/files/find-files.ts';
import { readSource } from '../../codemods/files/read-source.ts';
import type { Invocation } from '../arguments/parse.ts';
import type { Checker } from './check-files.ts';
import { DECLARATION_FILE } from './programs.ts';
import type { File } from './scripts.ts';

/** Reads the files to lint. Declaration files hold no code that runs, so they are left out. */
export function readFiles(
  { paths, flags: { ignore = [] } }: Invocation,
  { fail, onProgress }: Pick<Checker, 'fail' | 'onProgress'>,
): File[] {
  const found = findFiles(paths, { cwd: process.cwd(), ignore, fail }).filter(
    ({ path }) => !DECLARATION_FILE.test(path),
  );
  return found.flatMap((file, done) => {
    onProgress({ stage: 'reading', done, total: found.length });
    try {
      const source = readSource(file, () => true);
      return { source, text: source.text };
    } catch (error) {
      fail(file.path, error);
      return [];
    }
  });
}
