import { matchAt, type Range } from '../imports/outline.ts';
import { blank, blankAllBut } from './blank.ts';
import type { ScriptText } from './extract-scripts.ts';
import { parseFlow } from './parse-flow.ts';

interface BabelNode extends Range {
  readonly type: string;
  readonly [field: string]: unknown;
}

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
