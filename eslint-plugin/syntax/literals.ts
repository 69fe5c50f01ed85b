import type { TSESTree } from '@typescript-eslint/utils';
import { getStaticValue } from '@typescript-eslint/utils/ast-utils';
import type { Source } from './bindings.ts';
import { isGlobal } from './globals.ts';

/** The string that an expression always comes to, such as a literal or a constant. */
export function stringValue(source: Source, node: TSESTree.Node): string | undefined {
  const value = getStaticValue(node, source.getScope(node))?.value;
  return typeof value === 'string' ? value : undefined;
}

export function integerValue(node: TSESTree.Node | undefined): number | undefined {
  const value = node && getStaticValue(node)?.value;
  return typeof value === 'number' && Number.isInteger(value) ? value : undefined;
}

export function isNullish(source: Source, node: TSESTree.Node): boolean {
  if (node.type === 'UnaryExpression')
    return node.operator === 'void' && node.argument.type === 'Literal';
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
