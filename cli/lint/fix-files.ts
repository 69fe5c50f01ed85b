import type { Linter } from 'eslint';
import { writeSource } from '../../tooling/files/write-source.ts';
import { onInterrupt } from '../exit.ts';
import { checkFiles, type CheckedFile, type Checker } from './check-files.ts';

/** As in ESLint, which bounds the passes in case two fixes undo each other. */
const MAX_PASSES = 10;

/**
 * Writes the automatic fixes, and gives what is left to report. ESLint's own loop goes file by file,
 * and would need a new program for each fix. Here one pass over all the files needs one.
 */
export async function fixFiles(
  files: readonly CheckedFile[],
  checker: Checker,
): Promise<CheckedFile[]> {
  const fixedByPath = new Map<string, CheckedFile>();
  // A link may lead out of the project, to a file that the user did not ask to have changed.
  let pending = files.filter(({ source }) => !source.isForeign);
  for (let pass = 0; pass < MAX_PASSES && pending.length > 0; pass++) {
    const edited = pending.flatMap(({ source, text, messages }) => {
      const fixed = applyFixes(text, messages);
      return fixed === text ? [] : [{ source, text: fixed }];
    });
    const rechecked = await checkFiles(edited, checker);
    pending = rechecked.filter(({ messages }) => !messages.some(({ fatal }) => fatal));
    for (const file of pending) fixedByPath.set(file.source.path, file);
  }

  // A signal now waits, so that it never falls within the replacing of a file.
  const stopListening = onInterrupt(() => undefined);
  const results = files.map((file) => {
    const fixed = fixedByPath.get(file.source.path);
    try {
      if (fixed) writeSource(fixed.source, fixed.text);
      return fixed ?? file;
    } catch (error) {
      checker.failures.add(file.source.path, error);
      return file;
    }
  });
  stopListening();
  return results;
}

/** Applies the fixes that do not touch an earlier one. The others are found again by the next pass. */
export function applyFixes(text: string, messages: readonly Linter.LintMessage[]): string {
  const fixes = messages.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.range[0] - b.range[0]);
  let output = '';
  let copiedTo: number | undefined;
  for (const fix of fixes) {
    const [start, end] = fix.range;
    if (copiedTo !== undefined && start <= copiedTo) continue;
    output += text.slice(copiedTo, start) + fix.text;
    copiedTo = end;
  }
  return output + text.slice(copiedTo);
}
