import { parse, type ParserOptions } from '@babel/parser';
import { matchAt, type Range } from '../imports/outline.ts';
import { blank } from './blank.ts';

const OPTIONS: ParserOptions = {
  sourceType: 'unambiguous',
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  plugins: ['jsx', 'flow', 'decorators-legacy'],
};

/** Each one costs a parse of the file up to it. */
const MOST_CASTS = 500;

/** The `value is` of `(value): value is Type`. Without it, a plain return type is left. */
const TYPE_GUARD = /\b(?<=\)\s*:\s*)(?:implies +)?[\w$]+ +is\b/g;

/**
 * Parses Flow with Babel, which does not know the newer type guards and `value as Type`. Where it
 * stops at a cast, that is blanked out and listed in `casts`, and it tries again.
 */
export function parseFlow(code: string): { program: unknown; casts: Range[] } {
  const casts: Range[] = [];
  let remaining = code.replace(TYPE_GUARD, (guard) => ' '.repeat(guard.length));
  for (;;) {
    try {
      return { program: parse(remaining, OPTIONS).program, casts };
    } catch (error) {
      const cast = casts.length < MOST_CASTS ? castAt(remaining, positionOf(error)) : undefined;
      if (!cast) throw error;
      casts.push(cast);
      remaining = blank(remaining, [cast]);
    }
  }
}

function castAt(code: string, start: number): Range | undefined {
  const keyword = matchAt(/\s*as(?:\s+const)?\b/, code, start);
  if (keyword === undefined) return undefined;
  const end = start + keyword.length;
  return { start, end: keyword.endsWith('const') ? end : end + lengthOfType(code.slice(end)) };
}

/** Opens a bracket before the type, so that Babel's complaint marks the first token after it. */
function lengthOfType(rest: string): number {
  // A bracket of its own kind would close one of these, but never both.
  const lengths = ['type T = U[', 'type T = U<'].map((opening) => {
    try {
      parse(opening + rest, OPTIONS);
      return rest.length;
    } catch (error) {
      return positionOf(error) - opening.length;
    }
  });
  return rest.slice(0, Math.min(...lengths)).trimEnd().length;
}

function positionOf(error: unknown): number {
  if (error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number') {
    return error.pos;
  }
  throw error;
}
