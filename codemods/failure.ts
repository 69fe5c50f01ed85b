import { getSystemErrorMap } from 'node:util';

export const NESTED_TOO_DEEPLY = 'the source is nested too deeply to analyse';

/** Says what went wrong in one line, without a stack or the absolute paths that Node adds. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isStackOverflow(error)) return NESTED_TOO_DEEPLY;
  const errno = 'errno' in error && typeof error.errno === 'number' ? error.errno : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
