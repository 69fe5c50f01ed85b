import { OWN_PACKAGE } from '../own-package.ts';
import { startWithComments } from './comments.ts';
import {
  endOfStatement,
  indentAt,
  lineEndingAt,
  matchAt,
  type Insertion,
  type Outline,
  type Statement,
} from './outline.ts';

export interface Purpose<S extends Statement> {
  /** Where the first code that needs the import starts. */
  readonly firstUse: number;
  /** The first import of lodash, if each use gets lodash from a top-level import. */
  readonly beside?: S | undefined;
  /** Whether the edit deletes a statement. */
  readonly isRemoved?: (statement: S) => boolean;
}

/** An insertion, or text to write in place of a statement that is deleted anyway. */
export type Placement<S extends Statement> =
  Insertion | { readonly inPlaceOf: S; readonly text: string };

const REST_OF_LINE = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*[ \t]*(?:\/\/.*)?(?=[\r\n]|$)/;

/** Without a semicolon before it, a statement that starts like this continues the previous one. */
const CONTINUATION = /^[([`+\-/<]/;

/**
 * Places a new import statement: beside lodash's, else below the file's leading imports, else above
 * its first code but below its directives and header.
 */
export function placeImport<S extends Statement>(
  outline: Outline<S>,
  line: string,
  { firstUse, beside, isRemoved }: Purpose<S>,
): Placement<S> {
  const { text, statements } = outline;
  const firstCode = statements.findIndex(({ kind, end }) => kind === 'code' || end > firstUse);
  const leading = firstCode < 0 ? statements : statements.slice(0, firstCode);
  const isInTime = beside && (beside.end <= firstUse || isHoisted(line));
  const previous = isInTime
    ? inSortedOrder(outline, beside)
    : leading.findLast(({ kind }) => kind === 'import');

  const next = statements[previous ? statements.indexOf(previous) + 1 : firstCode];
  const isGuarded = previous && endOfStatement(text, previous) < previous.end;
  const wouldContinue = next && !isGuarded && CONTINUATION.test(text.charAt(next.start));
  const safeLine = wouldContinue ? terminated(line) : line;
  if (previous && isRemoved?.(previous)) {
    const endsLine = matchAt(REST_OF_LINE, text, endOfStatement(text, previous)) !== undefined;
    return { inPlaceOf: previous, text: endsLine ? safeLine : terminated(line) };
  }
  if (previous) return below(text, previous, safeLine);
  if (!next) throw new Error('no statement holds the code that needs the import');
  return above(text, next, safeLine);
}

/** Where the imports below lodash's are in alphabetical order, the one that ours should follow. */
function inSortedOrder<S extends Statement>({ text, statements }: Outline<S>, lodash: S): S {
  let place = lodash;
  for (const next of statements.slice(statements.indexOf(lodash) + 1)) {
    const { specifier = '', start, end } = next;
    const isSameGroup = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(place.end, start));
    // A `require` runs other code, which may call back into this file, so ours does not wait for it.
    if (!isSameGroup || !isHoisted(text.slice(start, end))) break;
    if (!/^\w/.test(specifier) || specifier > OWN_PACKAGE) break;
    if (specifier < (place.specifier ?? '')) return lodash;
    place = next;
  }
  return place;
}

function below(text: string, statement: Statement, line: string): Insertion {
  const end = endOfStatement(text, statement);
  const rest = matchAt(REST_OF_LINE, text, end);
  if (rest === undefined) {
    return { position: end, text: `${text[end - 1] === ';' ? '' : ';'} ${terminated(line)}` };
  }
  const lineBreak = lineEndingAt(text, end) + indentAt(text, statement.start);
  return { position: end + rest.length, text: lineBreak + line };
}

function above(text: string, statement: Statement, line: string): Insertion {
  const position = startWithComments(text, statement);
  const blankLine = lineEndingAt(text, position).repeat(2);
  return { position, text: line + blankLine + indentAt(text, position) };
}

function terminated(line: string): string {
  return line.endsWith(';') ? line : `${line};`;
}

/** An `import` declaration takes effect before any code runs. `import x = require()` does not. */
function isHoisted(statement: string): boolean {
  return /^import\b(?![^'"]*=)/.test(statement);
}
