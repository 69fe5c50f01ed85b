/**
 * Parses the markup of a component with htmlparser2. A framework's syntax is not quite HTML: it has
 * expressions, which may hold any text, and elements whose content is no markup. The parser is
 * therefore fed piece by piece, and gets spaces in place of those.
 */
import { Parser } from 'htmlparser2';
import { matchAt, type Range } from '../imports/outline.ts';

interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly isTopLevel: boolean;
}

/** An element whose content is not markup. The range is that of the content. */
export interface RawElement extends Tag, Range {}

/** Where a `{` stands. */
export type BraceContext = 'text' | 'tag' | 'quotes';

export interface Dialect {
  /** Whether an element other than a script or a style holds raw text. */
  readonly isRaw: (tag: Tag) => boolean;
  /** The attribute below which braces are plain text. */
  readonly verbatimAttribute?: string;
  /** What the parser should get, at the same length, for an expression that starts at a `{`. */
  readonly placeholder: (text: string, start: number, context: BraceContext) => string | undefined;
}

export interface Markup {
  readonly rawElements: readonly RawElement[];
  readonly comments: readonly Range[];
}

/** The parser's start index can lag behind on the `>` of a closing tag such as `</a >`. */
const COMMENT_START = /(?:\s*>)?<!--/;
const IN_QUOTES = /^[^=]*=\s*(?:"[^"]*|'[^']*)$/;

export function parseMarkup(text: string, dialect: Dialect): Markup {
  const rawElements: RawElement[] = [];
  const comments: Range[] = [];
  const open: Tag[] = [];
  let newest: Tag | undefined;
  let isInTag = false;
  const parser = new Parser(
    {
      onopentagname: () => (isInTag = true),
      onopentag(name, attributes) {
        isInTag = false;
        newest = { name, attributes, isTopLevel: open.length === 0 };
        open.push(newest);
      },
      onclosetag: () => open.pop(),
      oncomment: () => comments.push({ start: parser.startIndex, end: parser.endIndex + 1 }),
    },
    // Case matters, since `<Link>` and `<Input>` are components and have content.
    { lowerCaseTags: false, recognizeSelfClosing: true, decodeEntities: false },
  );

  let position = 0;
  function feed(piece: string): void {
    parser.write(piece);
    position += piece.length;
  }

  function feedEndOfTag(): void {
    const previous = newest;
    feed('>');
    const tag = open.at(-1);
    const hasOpened = newest !== previous && tag === newest;
    if (!tag || !hasOpened) return;
    if (tag.name !== 'script' && tag.name !== 'style' && !dialect.isRaw(tag)) return;
    const end = closingTagAfter(text, position, tag.name);
    rawElements.push({ ...tag, start: position, end });
    feed(' '.repeat(end - position));
  }

  function feedBrace(): void {
    const { verbatimAttribute = '' } = dialect;
    const isPlain =
      matchAt(COMMENT_START, text, parser.startIndex) !== undefined ||
      open.some(({ attributes }) => verbatimAttribute in attributes);
    feed((isPlain ? undefined : dialect.placeholder(text, position, contextOfBrace())) ?? '{');
  }

  function contextOfBrace(): BraceContext {
    if (!isInTag) return 'text';
    // Inside a tag, the start index is that of the last attribute.
    return IN_QUOTES.test(text.slice(parser.startIndex, position)) ? 'quotes' : 'tag';
  }

  while (position < text.length) {
    if (text[position] === '>') feedEndOfTag();
    else if (text[position] === '{') feedBrace();
    else feed(matchAt(/[^>{]+/, text, position) ?? '');
  }
  parser.end();
  return { rawElements, comments };
}

function closingTagAfter(text: string, start: number, name: string): number {
  for (let at = text.indexOf('</', start); at >= 0; at = text.indexOf('</', at + 2)) {
    if (matchAt(/[^\s/>]*/, text, at + 2)?.toLowerCase() === name.toLowerCase()) return at;
  }
  throw new Error(`cannot be parsed: <${name}> is never closed`);
}
