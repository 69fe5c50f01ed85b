import type { Quote } from '../string-literal.ts';
import { endOfStatement, lineEndingAt, type Outline } from './outline.ts';

/** The habits of a file, for new text to follow. */
export interface Style {
  readonly quote: Quote;
  readonly semicolon: ';' | '';
  /** What stands inside braces on one line: `{ a }` or `{a}`. */
  readonly bracePadding: ' ' | '';
  /** The keyword that holds the result of a `require`. */
  readonly keyword: 'const' | 'var';
  /** Whether it writes `(x) => x` rather than `x => x`. */
  readonly parenthesisesParameter: boolean;
  /** What follows the last argument of a call that is spread over lines. */
  readonly trailingComma: ',' | '';
  /** One level of indentation. */
  readonly indent: string;
  readonly newline: string;
}

/** Habits show early, and a bounded sample keeps the cost of a huge file down. */
const SAMPLE_LENGTH = 20_000;

const STRING_OR_COMMENT =
  /\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^\\`])*`|(['"])(?:\\.|(?!\1)[^\\\r\n])*\1/g;

/**
 * Reads the habits from the text, so that every parser gives the same. The imports count first, as
 * ours will stand among them. A wrong guess costs only looks: each choice is valid code anywhere.
 */
export function styleOf({ text, statements }: Outline): Style {
  const imports = statements
    .filter(({ kind }) => kind === 'import')
    .map((statement) => text.slice(statement.start, endOfStatement(text, statement)));
  const start = statements[0]?.start ?? 0;
  const end = Math.min(statements.at(-1)?.end ?? 0, start + SAMPLE_LENGTH);
  const code = withoutProse(text.slice(start, end));
  const samples = [withoutProse(imports.join('\n')), code];

  /** Whether one pattern is found more often than the other, in the first sample that tells. */
  const prefers = (habit: RegExp, usual: RegExp): boolean => {
    const leads = samples.map((sample) => count(habit, sample) - count(usual, sample));
    return (leads.find((lead) => lead !== 0) ?? 0) > 0;
  };
  return {
    // The attributes of JSX have double quotes in any style.
    quote: prefers(/(?<!\w=)""/g, /(?<!\w=)''/g) ? '"' : "'",
    semicolon: prefers(UNTERMINATED, /\S;[ \t]*$/gm) ? '' : ';',
    bracePadding: prefers(/(?:[a-z=,:] |\()\{[\w$'".]/g, /(?:[a-z=,:] |\()\{ [\w$'".]/g) ? '' : ' ',
    keyword: prefers(/\bvar\s/g, /\b(?:const|let)\s/g) ? 'var' : 'const',
    parenthesisesParameter: !prefers(/[(,=]\s*[\w$]+ ?=>/g, /\([\w$]+\) ?=>/g),
    trailingComma: /,\s*[\r\n]\s*\)/.test(code) ? ',' : '',
    indent: /^([ \t]*)\S.*[{([][ \t]*[\r\n]+\1([ \t]+)/m.exec(code)?.[2] ?? '  ',
    newline: lineEndingAt(text, start),
  };
}

/** A line that starts like a statement or closes one, ends in a value, and is not continued. */
const UNTERMINATED =
  /^[ \t]*(?:(?:import|export|const|let|var|return|throw)\b|\} from|\} =|[\w$.]+(?: =|\()).*[\w$'"`)\]][ \t]*$(?!\s*[.?:|&+,)\]{])/gm;

/** Drops comments and empties strings, whose words say nothing about the code. */
function withoutProse(code: string): string {
  return code.replace(STRING_OR_COMMENT, (found) =>
    found.startsWith('/') ? '' : found.charAt(0).repeat(2),
  );
}

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}
