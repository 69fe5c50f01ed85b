const MOST_EDITS = 2;

/** The name that `typo` most likely stands for, if any is near. */
export function similarName(typo: string, names: readonly string[]): string | undefined {
  const limit = Math.min(MOST_EDITS, Math.floor(typo.length / 2));
  for (let edits = 0; edits <= limit; edits++) {
    const match = names.find((name) => isWithin(edits, typo.toLowerCase(), name.toLowerCase()));
    if (match !== undefined) return match;
  }
  return undefined;
}

/** Whether so many insertions, deletions, replacements or swaps turn one text into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const restMatches = (skipA: number, skipB: number) =>
    isWithin(edits - 1, a.slice(start + skipA), b.slice(start + skipB));
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return (
    restMatches(1, 0) || restMatches(0, 1) || restMatches(1, 1) || (isSwap && restMatches(2, 2))
  );
}
