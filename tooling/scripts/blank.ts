import type { Range } from '../imports/outline.ts';

/** The parts of `whole` that none of `parts` covers, in order. */
export function gapsIn(whole: Range, parts: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let start = whole.start;
  for (const part of parts.toSorted((a, b) => a.start - b.start)) {
    if (part.start > start) gaps.push({ start, end: part.start });
    start = Math.max(start, part.end);
  }
  return start < whole.end ? [...gaps, { start, end: whole.end }] : gaps;
}

/** Overwrites ranges with spaces, so that everything else keeps its position, line and column. */
export function blank(text: string, ranges: readonly Range[]): string {
  return blankAllBut(text, gapsIn({ start: 0, end: text.length }, ranges));
}

/** Overwrites everything but these ranges. */
export function blankAllBut(text: string, ranges: readonly Range[]): string {
  let code = '';
  for (const { start, end } of gapsIn({ start: 0, end: text.length }, ranges)) {
    const spaces = text.slice(start, end).replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
    code += text.slice(code.length, start) + spaces;
  }
  return code + text.slice(code.length);
}
