import type { SourceFile } from 'ts-morph';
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

interface Reading {
  readonly originOf?: ((position: number) => number | undefined) | undefined;
  /** Whether code that the compiler cannot see uses the file's names too. */
  readonly hasTemplate?: boolean;
}

export function errorsIn(
  file: SourceFile,
  { originOf = (position) => position, hasTemplate = false }: Reading,
): CompileError[] {
  return file
    .getProject()
    .getProgram()
    .getSemanticDiagnostics(file)
    .filter((error) => !ALL_UNUSED.has(error.getCode()))
    .filter((error) => !(hasTemplate && error.compilerObject.reportsUnnecessary))
    .map((error) => {
      const start = error.getStart() ?? 0;
      return { code: error.getCode(), message: messageOf(error), start, origin: originOf(start) };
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
  return (
    after
      .filter((error) => !claim(byPlace.get(placeOf(error))))
      // Our `require` is as unknown as the file's others where Node's types are not installed.
      .filter(
        ({ origin, message }) =>
          origin !== undefined || !before.some((old) => old.message === message),
      )
      // Some are reported once a file, at whichever place the compiler comes to first.
      .filter(({ message }) => !claim([...unmatched].find((old) => old.message === message)))
  );
}
