import type { TSESTree } from '@typescript-eslint/utils';

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

const WRAPPERS = new Set<string>([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

function isWrapper(node: TSESTree.Node): node is Wrapper {
  return WRAPPERS.has(node.type);
}

/** The expression inside assertions such as `as const` and `!`, which leave its value alone. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The opposite of `unwrap`: the node together with every assertion around it. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

/** The values that `a ? b : c`, `a ?? b`, `a || b` or `a && b` may come to, but for a falsy guard. */
export function branchesOf(expression: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].flatMap(branchesOf);
  }
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}
