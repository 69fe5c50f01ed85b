import { parse, type ParserOptions } from '@babel/parser';
import { matchAt, type Range } from '../imports/outline.ts';
import { blank, blankAllBut } from './blank.ts';
import type { ScriptText } from './extract-scripts.ts';

interface BabelNode extends Range {
  readonly type: string;
  readonly [field: string]: unknown;
}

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

const TYPE_SYNTAX =
  /^(?:Type(?:Annotation|Alias|Parameter\w+)|OpaqueType|(?:Interface|Enum)Declaration|Declare\w+|Variance|InferredPredicate)$/;

/**
 * Blanks out Flow's syntax, much of which TypeScript cannot parse, and leaves plain JavaScript.
 * It throws Babel's syntax error for a file that is not Flow either.
 */
export function withoutFlow(script: ScriptText): ScriptText {
  const { code } = script;
  const { program, casts } = parseFlow(code);
  const types: Range[] = [...casts];
  const returnTypes: Range[] = [];
  const pending: unknown[] = [program];
  while (pending.length > 0) {
    const node = pending.pop();
    if (isNode(node) && isOnlyType(node)) {
      types.push(node);
    } else if (isNode(node)) {
      types.push(...typeMarkers(node, code));
      const { type, returnType } = node;
      if (type === 'ArrowFunctionExpression' && isNode(returnType)) returnTypes.push(returnType);
      for (const child of Object.values(node).flat()) pending.push(child);
    }
  }
  const outside = script.outside || blankAllBut(code, types);
  return { ...script, code: returnTypes.reduce(withArrowJoined, blank(code, types)), outside };
}

/** No line may end between `)` and `=>`, so the bracket moves to the end of a long return type. */
function withArrowJoined(code: string, { start, end }: Range): string {
  if (!/[\r\n]/.test(code.slice(start, end))) return code;
  const bracket = code.lastIndexOf(')', start);
  return `${code.slice(0, bracket)} ${code.slice(bracket + 1, end - 1)})${code.slice(end)}`;
}

function isNode(value: unknown): value is BabelNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

/** An enum is a value, but holds only literals, so nothing in it matters here. */
function isOnlyType({ type, importKind, exportKind, declare, declaration }: BabelNode): boolean {
  if (type === 'ImportDeclaration') return importKind !== 'value';
  if (isNode(declaration) && declaration.type === 'EnumDeclaration') return true;
  return TYPE_SYNTAX.test(type) || exportKind === 'type' || declare === true;
}

/** The bits of Flow syntax that have no node of their own. */
function typeMarkers(node: BabelNode, code: string): Range[] {
  const { start, type, importKind, typeAnnotation, optional } = node;
  if (type === 'ImportSpecifier' && typeof importKind === 'string') {
    return [{ start, end: start + importKind.length }];
  }
  if (optional === true && !type.startsWith('Optional')) {
    const mark = code.lastIndexOf('?', isNode(typeAnnotation) ? typeAnnotation.start : node.end);
    return [{ start: mark, end: mark + 1 }];
  }
  if (type === 'Identifier' && node.name === 'this' && isNode(typeAnnotation)) {
    return [{ start, end: node.end + (matchAt(/\s*,/, code, node.end) ?? '').length }];
  }
  const first: unknown = Array.isArray(node.implements) ? node.implements[0] : undefined;
  if (isNode(first) && isNode(node.body)) {
    return [{ start: code.lastIndexOf('implements', first.start), end: node.body.start }];
  }
  return [];
}

/**
 * Parses Flow with Babel, which does not know the newer type guards and `value as Type`. Where it
 * stops at a cast, that is blanked out and listed in `casts`, and it tries again.
 */
function parseFlow(code: string): { program: unknown; casts: Range[] } {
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
