import type { TSESTree } from '@typescript-eslint/utils';
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import { variableOf, type Source } from './bindings.ts';
import { unwrap } from './wrappers.ts';

/** Whether two expressions are written alike, but for layout, `?.` and `!`. */
export function isSameCode(source: Source, first: TSESTree.Node, second: TSESTree.Node): boolean {
  const spelling = (node: TSESTree.Node) =>
    source
      .getTokens(unwrap(node))
      .filter(({ value }, index, tokens) => value !== '!' || tokens[index + 1]?.value !== '.')
      .map(({ value }) => (value === '?.' ? '.' : value))
      .join(' ');
  return spelling(first) === spelling(second);
}

/** Whether two expressions, such as `this.rows` in two places, read the same thing. */
export function isSameReference(
  source: Source,
  first: TSESTree.Node,
  second: TSESTree.Node,
): boolean {
  return (
    isSameCode(source, first, second) &&
    variableOf(source, rootOf(first)) === variableOf(source, rootOf(second)) &&
    !hasSideEffect(first, source)
  );
}

/** The `a` in `a.b.c`. */
export function rootOf(expression: TSESTree.Node): TSESTree.Node {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}
