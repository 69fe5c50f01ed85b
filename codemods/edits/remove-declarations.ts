/** Deletes statements and parts of them. The comments inside stay. */
import { Node } from 'ts-morph';
import { staleComments } from '../../tooling/imports/comments.ts';
import { endOfStatement, matchAt, startOfLine, type Range } from '../../tooling/imports/outline.ts';
import { isEmptied, partsOf } from '../syntax/declarations.ts';
import { rangeOf } from '../syntax/expressions.ts';
import type { Script } from '../syntax/script.ts';
import { commaAfter, commentsIn } from '../syntax/tokens.ts';
import { hasLineBreak, newLineAt } from '../text/text.ts';
import { replace, type Edit } from './edit.ts';
import { describeStatement } from './layout.ts';

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/;
const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/;

/** Takes a statement out, or puts another in its place. */
export function removeStatement(node: Node, script: Script, successor?: string): Edit[] {
  const { code, text } = script;
  const statement = describeStatement(node, script);
  const range = { start: statement.start, end: endOfStatement(text, statement) };
  const lines = [...commentsIn(code, range), ...(successor === undefined ? [] : [successor])];
  const lineBreak = newLineAt(text, range.start);
  let remainder = lines.join(lineBreak);
  if (successor === undefined) {
    const endsLine = matchAt(/[ \t]*(?:[\r\n]|$)/, text, range.end) !== undefined;
    if (lines.at(-1)?.startsWith('//') && !endsLine) remainder += lineBreak;
    if (separatesNeighbours(node, range, code)) remainder += ';';
  }
  const stale = staleComments(text, statement, successor === undefined ? 'removed' : 'replaced');
  const own = remainder ? replace(range, remainder) : replace(range);
  return [...stale.map((comment) => replace(comment)), own];
}

/** Takes some parts, and their commas, out of a statement that keeps others. */
export function removeParts(node: Node, deleted: ReadonlySet<Node>, script: Script): Edit[] {
  const { code, text } = script;
  const isGone = (part: Node): boolean => isEmptied(part, deleted);
  const parts = partsOf(node);
  const lastKept = parts.findLastIndex((part) => !isGone(part));
  const last = parts.at(-1);
  const hasTrailingComma = last !== undefined && commaAfter(code, last.getEnd()) !== undefined;

  return parts.flatMap((part, index) => {
    const comma = commaAfter(code, part.getEnd());
    if (!isGone(part)) {
      const becomesLast = comma && index === lastKept && !hasTrailingComma;
      return [...removeParts(part, deleted, script), ...(becomesLast ? [replace(comma)] : [])];
    }
    const { start, end } = rangeOf(part);
    const comments = commentsIn(code, { start, end }).map((comment) =>
      comment.startsWith('//') ? comment + newLineAt(text, start) : `${comment} `,
    );
    // A part takes the space on the side of the parts that stay, so that those close up.
    const space = code.slice(part.getPos(), start);
    const isVariable = Node.isVariableStatement(node);
    const closesUp = index > lastKept && space.trim() === '' && comments.length === 0;
    const endsList = closesUp && (isVariable || !hasLineBreak(space));
    const own = replace({ start: endsList ? part.getPos() : start, end }, ...comments);
    if (!comma) return [own];
    const followsKeyword = isVariable && parts.slice(0, index).every(isGone);
    const after = endsList ? '' : matchAt(followsKeyword ? /\s*/ : /[ \t]*/, code, comma.end);
    return [own, replace({ start: comma.start, end: comma.end + (after?.length ?? 0) })];
  });
}

/** Whether the statements on either side would run together without this one's semicolon. */
function separatesNeighbours(statement: Node, { end }: Range, code: string): boolean {
  const siblings = statement.getParentOrThrow().forEachChildAsArray();
  const index = siblings.indexOf(statement);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (!previous || !next || end < statement.getEnd()) return false;
  return code[previous.getEnd() - 1] !== ';' && /[([`+\-/]/.test(code.charAt(next.getStart()));
}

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
  const endOfLineAbove = start - (text[start - 2] === '\r' ? 2 : 1);
  const lineAbove = text.slice(startOfLine(text, endOfLineAbove), start);
  const followsGap = /^\s*$|\{\s*$/.test(lineAbove);
  return { start, end: end + (followsGap ? lengthAt(BLANK_LINE, text, end) : 0) };
}

function lengthAt(pattern: RegExp, text: string, position: number): number {
  return matchAt(pattern, text, position)?.length ?? 0;
}
