import type { Range } from '../imports/outline.ts';

/** Overwrites ranges with spaces, so that everything else keeps its position, line and column. */
export function blank(text: string, ranges: readonly Range[]): string {
  const parts: string[] = [];
  let position = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (end <= position) continue;
    const from = Math.max(start, position);
    const spaces = text.slice(from, end).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
    parts.push(text.slice(position, from), spaces);
    position = end;
  }
  return parts.join('') + text.slice(position);
}

/** Overwrites everything but these ranges. */
export function blankAllBut(text: string, ranges: readonly Range[]): string {
  const gaps: Range[] = [];
  let position = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (start > position) gaps.push({ start: position, end: start });
    position = Math.max(position, end);
  }
  return blank(text, [...gaps, { start: position, end: text.length }]);
}
