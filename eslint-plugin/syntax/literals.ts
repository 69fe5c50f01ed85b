import type { TSESTree } from '@typescript-eslint/utils';
import { isGlobal, valueOf, type Source } from './bindings.ts';
import { unwrap } from './wrappers.ts';

/** The text of a string literal, or of a constant that holds one. */
export function stringValue(source: Source, expression: TSESTree.Node): string | undefined {
  const node = valueOf(source, expression);
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

export function integerValue(expression: TSESTree.Node | undefined): number | undefined {
  const node = expression && unwrap(expression);
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const magnitude = integerValue(node.argument);
    return magnitude === undefined ? undefined : -magnitude;
  }
  return node?.type === 'Literal' && Number.isInteger(node.value) ? Number(node.value) : undefined;
}

export function isNullish(source: Source, node: TSESTree.Node): boolean {
  return node.type === 'Literal' ? node.raw === 'null' : isGlobal(source, node, 'undefined');
}

/** The elements of an array literal, unless it has a hole or a spread. */
export function plainElements(node: TSESTree.Node): TSESTree.Expression[] | undefined {
  if (node.type !== 'ArrayExpression') return undefined;
  const { elements } = node;
  return elements.every((element) => element !== null && element.type !== 'SpreadElement')
    ? elements
    : undefined;
}
