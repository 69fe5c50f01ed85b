export const NESTED_TOO_DEEPLY = 'the source is nested too deeply to analyse';

/** Notes that a file or folder cannot be handled, while the run goes on with the others. */
export type Fail = (path: string, error: unknown) => void;

/** As in `ENOENT: no such file or directory, open '/a'`. Deno has no `getSystemErrorMap` to ask. */
const SYSTEM_ERROR = /^E[A-Z]+: ([^,]+), /;

/** Says what went wrong in one line, without a stack or the absolute paths that Node adds. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isStackOverflow(error)) return NESTED_TOO_DEEPLY;
  return SYSTEM_ERROR.exec(error.message)?.[1] ?? error.message;
}

export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack');
  return error instanceof Error && isStackOverflow(error.cause);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}
