import { indentAt, lineEndingAt, type Range } from '../../tooling/imports/outline.ts';

export { gapsIn } from '../../tooling/scripts/blank.ts';
export type { Range };

/** Tells whether any of some ranges, which do not overlap, holds a position. */
export function coverageOf(ranges: readonly Range[]): (position: number) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  return (position) => {
    const range = sorted[countWhile(sorted, ({ start }) => start <= position) - 1];
    return range !== undefined && position < range.end;
  };
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** A line break, and the indent that lines the next line up with this one. */
export function newLineAt(text: string, position: number): string {
  return lineEndingAt(text, position) + indentAt(text, position);
}

/** Turns positions into lines and columns, both from 1. */
export function locator(text: string): (position: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (position) => {
    const line = countWhile(starts, (start) => start <= position);
    return { line, column: position - (starts[line - 1] ?? 0) + 1 };
  };
}

/** A binary search for the length of the prefix of a sorted list that passes a test. */
export function countWhile<T>(sorted: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    // The index is within the list.
    if (passes(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
