import type { Compilation } from '../project/compilation.ts';
import { messageOf } from '../syntax/parse-script.ts';

/** A type error, in a form that outlives the edit which makes the compiler forget it. */
export interface CompileError {
  readonly code: number;
  readonly message: string;
  readonly start: number;
  /** Where its place was before any edit, unless an edit wrote it. */
  readonly origin: number | undefined;
}

/** "All imports are unused" and its kin only regroup the errors of names that were unused before. */
const ALL_UNUSED = new Set([6192, 6198, 6199]);

/** @param hasTemplate Whether code that the compiler cannot see uses the file's names too. */
export function errorsIn(
  project: Compilation,
  path: string,
  originOf: (position: number) => number | undefined = (position) => position,
  hasTemplate = false,
): CompileError[] {
  return project.program
    .getSemanticDiagnostics(project.fileAt(path))
    .filter((error) => !ALL_UNUSED.has(error.code) && !(hasTemplate && error.reportsUnnecessary))
    .map((error) => {
      const { code, start = 0 } = error;
      return { code, message: messageOf(error), start, origin: originOf(start) };
    });
}

/** The errors of `after` that no error of `before` accounts for. */
export function newErrors(
  before: readonly CompileError[],
  after: readonly CompileError[],
): CompileError[] {
  const placeOf = ({ code, origin }: CompileError): string => `${code} ${origin ?? ''}`;
  const unmatched = new Set(before);
  const byPlace = new Map(before.map((error) => [placeOf(error), error]));
  const claim = (old: CompileError | undefined): boolean =>
    old !== undefined && unmatched.delete(old);
  const displaced = after.filter((error) => !claim(byPlace.get(placeOf(error))));
  return displaced.filter(({ origin, message }) => {
    const isAlike = (old: CompileError): boolean => old.message === message;
    // Our `require` is as unknown as the file's others where Node's types are not installed.
    if (origin === undefined && before.some(isAlike)) return false;
    // Some are reported once a file, at whichever place the compiler comes to first.
    return !claim([...unmatched].find(isAlike));
  });
}
