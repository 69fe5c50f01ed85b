import { matchAt, startOfLine, type Range } from '../../tooling/imports/outline.ts';
import { replace, type Edit } from './edit.ts';

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/;
const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/;

/** Widens deletions that would leave stray spaces, an empty line or two blank lines in a row. */
export function tidyDeletions(edits: readonly Edit[], text: string): Edit[] {
  const isDeletion = ({ pieces }: Edit): boolean => pieces.length === 0;
  const others = edits.filter((edit) => !isDeletion(edit));
  const lines = merged(
    merged(edits.filter(isDeletion)).map((range) => withSpareSpace(range, text)),
  );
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

function withSpareSpace({ start, end }: Range, text: string): Range {
  const lineStart = startOfLine(text, start);
  const rest = matchAt(REST_OF_LINE, text, end);
  const before = text.slice(lineStart, start);
  if (rest !== undefined) {
    const kept = before.trimEnd();
    return { start: lineStart + kept.length, end: kept ? end : end + rest.length };
  }
  const isSpaced = before === '' || before !== before.trimEnd();
  return { start, end: end + (isSpaced ? lengthAt(/[ \t]*/, text, end) : 0) };
}

function withoutSpareLine({ start, end }: Range, text: string): Range {
  if (start !== startOfLine(text, start) || end !== startOfLine(text, end)) return { start, end };
  const lineAbove = text.slice(
    startOfLine(text, start - (text[start - 2] === '\r' ? 2 : 1)),
    start,
  );
  const followsGap = /^\s*$|\{\s*$/.test(lineAbove);
  return { start, end: end + (followsGap ? lengthAt(BLANK_LINE, text, end) : 0) };
}

function lengthAt(pattern: RegExp, text: string, position: number): number {
  return matchAt(pattern, text, position)?.length ?? 0;
}
