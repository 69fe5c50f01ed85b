import { matchAt, startOfLine, type Range } from '../source/text.ts';
import { replace, type Edit } from './edit.ts';

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/;
const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/;

/** Widens deletions that would leave an empty line, or two blank lines in a row, behind. */
export function tidyDeletions(edits: readonly Edit[], text: string): Edit[] {
  const isDeletion = ({ pieces }: Edit): boolean => pieces.length === 0;
  const others = edits.filter((edit) => !isDeletion(edit));
  const lines = merged(merged(edits.filter(isDeletion)).map((range) => toWholeLines(range, text)));
  const deletions = lines.map((range) => {
    const wider = withoutSpareLine(range, text);
    const isInTheWay = others.some(({ start }) => start >= range.end && start <= wider.end);
    return replace(isInTheWay ? range : wider);
  });
  return [...others, ...deletions];
}

function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const range of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || last.end < range.start) result.push(range);
    else result.splice(-1, 1, { start: last.start, end: Math.max(last.end, range.end) });
  }
  return result;
}

function toWholeLines({ start, end }: Range, text: string): Range {
  const lineStart = startOfLine(text, start);
  const rest = matchAt(REST_OF_LINE, text, end);
  if (text.slice(lineStart, start).trim() !== '') return { start, end };
  if (rest !== '' || end === text.length) return { start: lineStart, end: end + rest.length };
  return { start, end: end + matchAt(/[ \t]*/, text, end).length };
}

function withoutSpareLine({ start, end }: Range, text: string): Range {
  if (start !== startOfLine(text, start) || end !== startOfLine(text, end)) return { start, end };
  const lineAbove = text.slice(
    startOfLine(text, start - (text[start - 2] === '\r' ? 2 : 1)),
    start,
  );
  const followsGap = /^\s*$|\{\s*$/.test(lineAbove);
  return { start, end: end + (followsGap ? matchAt(BLANK_LINE, text, end).length : 0) };
}
