/**
 * Draws an editor that completes a path and refuses a typo. `npm run docs:picture` fills it with a
 * language server's answers, by way of test/docs/completion-picture.test.ts.
 */

export interface Scene {
  /** A line with a mistake, the text that is underlined in it, and the server's message. */
  readonly typo: { readonly line: string; readonly underlined: string; readonly error: string };
  /** A line that is being typed, split at the cursor, and what the server offers there. */
  readonly typing: {
    readonly before: string;
    readonly after: string;
    readonly offers: readonly string[];
  };
}

const CHARACTER_WIDTH = 8.4;
const LINE_HEIGHT = 22;
/** From the top of a line to the foot of its letters. */
const BASELINE = 16;
const MARGIN = 18;
const COLUMNS = 84;

const COLORS = {
  editor: '#1e2230',
  popup: '#2b3044',
  selected: '#2f5c9e',
  code: '#dfe3ee',
  string: '#a6d69b',
  error: '#ff8b8b',
};

const xOf = (column: number): number => Math.round(MARGIN + column * CHARACTER_WIDTH);
const yOf = (row: number): number => Math.round(MARGIN + row * LINE_HEIGHT);

export function drawCompletion({ typo, typing }: Scene): string {
  const { before, after, offers } = typing;
  const pathStart = before.lastIndexOf("'") + 1;
  const typoRow = offers.length + 1.75;
  const errorLines = wrap(typo.error, COLUMNS - 2);
  const width = xOf(COLUMNS) + MARGIN;
  const height = yOf(typoRow + 1.25 + errorLines.length) + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="14" role="img">`,
    `<title>${escape(`After ${before.slice(pathStart)} the editor offers ${offers.join(', ')}`)}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="${COLORS.editor}"/>`,
    ...code(before + after, 0),
    `<path d="M${xOf(before.length)} ${yOf(0) + 2}v${LINE_HEIGHT - 4}" stroke="#fff" stroke-width="2"/>`,
    ...menu(offers, pathStart, 1.1),
    ...code(typo.line, typoRow),
    squiggle(typo.line.indexOf(typo.underlined), typo.underlined.length, typoRow),
    box(0, typoRow + 1.25, COLUMNS, errorLines.length, COLORS.popup),
    ...errorLines.map((line, index) => text(line, 1, typoRow + 1.25 + index, COLORS.error)),
    '</svg>\n',
  ].join('\n');
}

function code(line: string, row: number): string[] {
  return [...line.matchAll(/'[^']*'|[^'\s]+/g)].map(({ 0: token, index }) =>
    text(token, index, row, token.startsWith("'") ? COLORS.string : COLORS.code),
  );
}

function menu(offers: readonly string[], column: number, row: number): string[] {
  const columns = Math.max(...offers.map((offer) => offer.length)) + 6;
  return [
    box(column - 1, row, columns, offers.length, COLORS.popup),
    box(column - 1, row, columns, 1, COLORS.selected),
    ...offers.map((offer, index) => text(offer, column, row + index, COLORS.code)),
  ];
}

function squiggle(column: number, columns: number, row: number): string {
  const waves = 'l2 2 2-2'.repeat(Math.round((columns * CHARACTER_WIDTH) / 4));
  return `<path d="M${xOf(column)} ${yOf(row + 1) - 2}${waves}" fill="none" stroke="${COLORS.error}"/>`;
}

function box(column: number, row: number, columns: number, rows: number, color: string): string {
  const width = xOf(column + columns) - xOf(column);
  return `<rect x="${xOf(column)}" y="${yOf(row)}" width="${width}" height="${rows * LINE_HEIGHT}" rx="3" fill="${color}"/>`;
}

/** The length is fixed, so that the cursor and the menu line up in whichever font a reader has. */
function text(content: string, column: number, row: number, color: string): string {
  const length = xOf(column + content.length) - xOf(column);
  return `<text x="${xOf(column)}" y="${yOf(row) + BASELINE}" textLength="${length}" fill="${color}">${escape(content)}</text>`;
}

function wrap(sentence: string, columns: number): string[] {
  return sentence.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)`, 'g')) ?? [];
}

function escape(content: string): string {
  return content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
