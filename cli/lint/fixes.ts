import type { Linter, Rule } from 'eslint';

/**
 * Drops the edits that reach over blanked-out text, such as the markup between two scripts. ESLint
 * joins an edit's parts with the code that lies between them, so these would write the blanks.
 */
export function withSafeEdits(
  { fix, suggestions, ...message }: Linter.LintMessage,
  code: string,
  text: string,
): Linter.LintMessage {
  const isSafe = ({ range }: Rule.Fix) => code.slice(...range) === text.slice(...range);
  return {
    ...message,
    ...(fix && isSafe(fix) && { fix }),
    ...(suggestions && { suggestions: suggestions.filter((each) => isSafe(each.fix)) }),
  };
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
