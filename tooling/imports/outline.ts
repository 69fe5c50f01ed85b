/** A stretch of a file's text, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Text to put in at a position. */
export interface Insertion {
  readonly position: number;
  readonly text: string;
}

/** A top-level statement, from its first token to its last. A tool may add its own node. */
export interface Statement extends Range {
  /** An `import` is anything that only loads a module, `const x = require('x').y` included. */
  readonly kind: 'directive' | 'import' | 'code';
  /** The module that an `import` loads. */
  readonly specifier?: string | undefined;
  /** The comments between the previous statement and this one. */
  readonly comments: readonly Range[];
}

/** As much of a file as decides where an import goes and how it looks. */
export interface Outline<S extends Statement = Statement> {
  /** The whole file, a component's markup included. */
  readonly text: string;
  readonly statements: readonly S[];
}

/** A statement's end, less a semicolon that is there to guard the start of the next line. */
export function endOfStatement(text: string, { start, end }: Range): number {
  if (text[end - 1] !== ';') return end;
  const lineStart = startOfLine(text, end - 1);
  if (lineStart <= start || text.slice(lineStart, end - 1).trim() !== '') return end;
  const guardAndComments = /(?:\s|\/\/[^\r\n'"]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*;$/;
  return start + text.slice(start, end).search(guardAndComments);
}

export function startOfLine(text: string, position: number): number {
  let start = position;
  while (start > 0 && !'\r\n'.includes(text.charAt(start - 1))) start--;
  return start;
}

/** What a pattern matches at exactly this position; `undefined` if it does not match there. */
export function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  const sticky = new RegExp(pattern, 'y');
  sticky.lastIndex = position;
  return sticky.exec(text)?.[0];
}

/** The white space at the start of the line that holds a position. */
export function indentAt(text: string, position: number): string {
  return matchAt(/[ \t]*/, text, startOfLine(text, position)) ?? '';
}

/** The ending of the line at this position, since one file can mix several. */
export function lineEndingAt(text: string, position: number): string {
  const ending = /\r\n?|\n/g;
  ending.lastIndex = position;
  // A failed search resets `lastIndex`, so a last line without an ending takes the first line's.
  return (ending.exec(text) ?? ending.exec(text))?.[0] ?? '\n';
}
