import { startOfLine, type Range, type Statement } from './outline.ts';

const LICENCE =
  /^\/\*\*?!|@(?:licen[cs]e|preserve)\b|\bcopyright\b|©|SPDX-|\blicen[cs]ed (?:under|to)\b|\b(?:MIT|ISC|BSD|Apache|Public)\b.*\blicen[cs]e\b|\blicen[cs]e:/i;

/** Tags and settings that speak of the whole file. Many count only above its first statement. */
const FILE_PRAGMA =
  /^#!|^\/\/\/\s*<|@(?:ts-(?:no)?check|(?:no)?flow|jsx\w*|file(?:overview)?|overview|module|packageDocumentation|format|prettier|generated|refresh|ts-self-types|\w+-environment)\b|^\/[/*]\s*(?:(?:[eo][sx]lint(?:-disable|-env)?|globals?|js[hl]int|tslint:disable)(?![\w-])|[\w -]+ignore[ -](?:file|all)\b)/;

/** These would be wrong above any other line, and most are errors where there is nothing to hide. */
const TYPE_PRAGMA =
  /^\/[/*][\s*]*(?:@ts-(?:expect-error|ignore|types)\b|@deno-types\b|\$Flow[A-Z])/;
const LINT_PRAGMA =
  /^\/[/*]\s*(?:[\w:-]+disable-next-line|(?:prettier|biome|deno-lint|deno-fmt|dprint)-ignore(?![\w-])|(?:istanbul|[cv]8) ignore next|noinspection)/;

/** Where a statement starts, counting the comments that describe it but not the file's header. */
export function startWithComments(text: string, statement: Statement): number {
  let start = statement.start;
  let startBelowProse = start;
  for (const comment of commentsDirectlyAbove(text, statement).toReversed()) {
    const words = text.slice(comment.start, comment.end);
    const isLine = words.startsWith('//');
    const isPragma = TYPE_PRAGMA.test(words) || LINT_PRAGMA.test(words);
    // The plain lines that follow a licence's first line belong to it.
    if (!isPragma && LICENCE.test(words)) return isLine ? startBelowProse : start;
    if (!isPragma && FILE_PRAGMA.test(words)) return start;
    start = comment.start;
    if (isPragma || !isLine) startBelowProse = start;
  }
  return start;
}

/**
 * The comments that speak of an import's line alone, and have to go when it does. If our import
 * takes its place, those for a linter stay: a rule against `require` applies to ours as well.
 */
export function staleComments(
  text: string,
  statement: Statement,
  fate: 'removed' | 'replaced',
): Range[] {
  return commentsDirectlyAbove(text, statement).filter(({ start, end }) => {
    const words = text.slice(start, end);
    return TYPE_PRAGMA.test(words) || (fate === 'removed' && LINT_PRAGMA.test(words));
  });
}

/** The comments that no blank line parts from a statement, less any that trail the one before. */
function commentsDirectlyAbove(text: string, { start, comments }: Statement): Range[] {
  const lastDetached = comments.findLastIndex((comment, index) => {
    const gap = text.slice(comment.end, comments[index + 1]?.start ?? start);
    const lineBreaks = gap.match(/\r\n?|\n/g)?.length ?? 0;
    const before = text.slice(startOfLine(text, comment.start), comment.start).trim();
    const trailsCode = lineBreaks > 0 && before !== '' && !before.endsWith('*/');
    return lineBreaks > 1 || gap.trim() !== '' || trailsCode;
  });
  return comments.slice(lastDetached + 1);
}
