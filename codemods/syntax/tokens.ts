import { SyntaxKind, ts } from 'ts-morph';
import type { Range } from '../text/text.ts';

/** The comments in a stretch of code that holds no template, regular expression or JSX. */
export function commentsIn(code: string, { start, end }: Range): string[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);
  scanner.setText(code, start, end - start);
  const comments: string[] = [];
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const isComment =
      kind === SyntaxKind.SingleLineCommentTrivia || kind === SyntaxKind.MultiLineCommentTrivia;
    if (isComment) comments.push(scanner.getTokenText());
  }
  return comments;
}

/** The comma that follows a position, past any white space and comments. */
export function commaAfter(code: string, position: number): Range | undefined {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
  scanner.setText(code, position);
  if (scanner.scan() !== SyntaxKind.CommaToken) return undefined;
  return { start: scanner.getTokenStart(), end: scanner.getTokenEnd() };
}
