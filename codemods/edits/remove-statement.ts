import { ts } from 'ts-morph';
import type { Script } from '../source/parse-script.ts';
import { commentsIn } from '../source/syntax.ts';
import { hasLineBreak, newLineAt, type Range } from '../source/text.ts';
import { replace, type Edit } from './edit.ts';

/** Comments that speak of the next line alone, and would be wrong about any other. */
const TYPE_DIRECTIVE = /^\/[/*]\s*(?:@ts-expect-error|@ts-ignore|\$FlowFixMe)/;
const LINT_DIRECTIVE = /^\/[/*]\s*(?:[eo][sx]lint-disable-next-line|(?:prettier|biome)-ignore\s)/;

/** A statement's range, less a semicolon that is there to guard the start of the next line. */
export function statementRange(statement: ts.Node, code: string): Range {
  const start = statement.getStart();
  const semicolon = statement.getLastToken();
  const guardsNextLine =
    semicolon?.kind === ts.SyntaxKind.SemicolonToken &&
    hasLineBreak(code.slice(semicolon.pos, semicolon.end));
  return { start, end: guardsNextLine ? semicolon.pos : statement.end };
}

/** Takes a statement out, or puts another in its place. The comments inside it stay. */
export function removeStatement(statement: ts.Node, script: Script, successor?: string): Edit[] {
  const { code, text } = script;
  const range = statementRange(statement, code);
  const comments = commentsIn(code, range);
  const lines = successor === undefined ? comments : [...comments, successor];
  const lineBreak = newLineAt(text, range.start);
  let remainder = lines.join(lineBreak);
  if (successor === undefined && lines.at(-1)?.startsWith('//') && !endsLine(code, range.end)) {
    remainder += lineBreak;
  }
  if (successor === undefined && separatesNeighbours(statement, range, code)) remainder += ';';

  const above = ts.getLeadingCommentRanges(code, statement.pos)?.at(-1);
  const comment = above ? code.slice(above.pos, above.end) : '';
  const isStale =
    TYPE_DIRECTIVE.test(comment) || (successor === undefined && LINT_DIRECTIVE.test(comment));
  const directive = above && isStale ? [replace({ start: above.pos, end: above.end })] : [];
  return [...directive, remainder ? replace(range, remainder) : replace(range)];
}

function endsLine(code: string, position: number): boolean {
  return /^[ \t]*(?:[\r\n]|$)/.test(code.slice(position));
}

/** Whether the statements on either side would run together without this one's semicolon. */
function separatesNeighbours(statement: ts.Node, { end }: Range, code: string): boolean {
  const siblings: ts.Node[] = [];
  statement.parent.forEachChild((child) => void siblings.push(child));
  const index = siblings.indexOf(statement);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (!previous || !next || end < statement.end || code[previous.end - 1] === ';') return false;
  return /^[([`+\-/]/.test(next.getText());
}
