/** A stretch of a file's text, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The parts of `whole` that none of `parts` covers, in order. */
export function gapsIn(whole: Range, parts: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let start = whole.start;
  for (const part of [...parts].sort((a, b) => a.start - b.start)) {
    if (part.start > start) gaps.push({ start, end: part.start });
    start = Math.max(start, part.end);
  }
  return start < whole.end ? [...gaps, { start, end: whole.end }] : gaps;
}

/** Overwrites ranges with white space, so that everything else keeps its position. */
export function blank(text: string, ranges: readonly Range[], firstCharacter = ' '): string {
  let result = '';
  const fillTo = (end: number): void => {
    if (end > result.length) result += firstCharacter.padEnd(end - result.length);
  };
  for (const { start, end } of gapsIn({ start: 0, end: text.length }, ranges)) {
    fillTo(start);
    result += text.slice(start, end);
  }
  fillTo(text.length);
  return result;
}

export function startOfLine(text: string, position: number): number {
  let start = position;
  while (start > 0 && !hasLineBreak(text.charAt(start - 1))) start--;
  return start;
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** What a pattern matches at exactly this position, or the empty string. */
export function matchAt(pattern: RegExp, text: string, position: number): string {
  const sticky = new RegExp(pattern, 'y');
  sticky.lastIndex = position;
  return sticky.exec(text)?.[0] ?? '';
}

export function indentAt(text: string, position: number): string {
  return matchAt(/[ \t]*/, text, startOfLine(text, position));
}

/** The ending of the line at this position, since one file can mix several. */
export function lineEndingAt(text: string, position: number): string {
  const ending = /\r\n?|\n/;
  return (ending.exec(text.slice(position)) ?? ending.exec(text))?.[0] ?? '\n';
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
