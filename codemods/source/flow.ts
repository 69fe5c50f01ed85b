import { parse } from '@babel/parser';
import type { ScriptText } from './extract-scripts.ts';
import { blank, gapsIn, matchAt, type Range } from './text.ts';

interface BabelNode extends Range {
  readonly type: string;
  readonly [field: string]: unknown;
}

const TYPE_SYNTAX =
  /^(?:Type(?:Annotation|Alias|Parameter\w+)|OpaqueType|InterfaceDeclaration|Declare\w+|Variance|InferredPredicate)$/;

/**
 * Blanks out Flow's syntax, much of which TypeScript cannot parse, and leaves plain JavaScript.
 * It throws Babel's syntax error for a file that is not Flow either.
 */
export function withoutFlow(script: ScriptText): ScriptText {
  const { code } = script;
  const { program } = parse(code, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    plugins: ['jsx', 'flow', 'decorators-legacy'],
  });
  const types: Range[] = [];
  const pending: unknown[] = [program];
  while (pending.length > 0) {
    const node = pending.pop();
    if (isNode(node) && isOnlyType(node)) {
      types.push(node);
    } else if (isNode(node)) {
      types.push(...typeMarkers(node, code));
      for (const child of Object.values(node).flat()) pending.push(child);
    }
  }
  const values = gapsIn({ start: 0, end: code.length }, types);
  return { ...script, code: blank(code, types), outside: script.outside || blank(code, values) };
}

function isNode(value: unknown): value is BabelNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

function isOnlyType({ type, importKind, exportKind, declare }: BabelNode): boolean {
  if (type === 'ImportDeclaration') return importKind !== 'value';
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
    return [{ start, end: node.end + matchAt(/\s*,/, code, node.end).length }];
  }
  const first: unknown = Array.isArray(node.implements) ? node.implements[0] : undefined;
  if (isNode(first) && isNode(node.body)) {
    return [{ start: code.lastIndexOf('implements', first.start), end: node.body.start }];
  }
  return [];
}
