import type { TSESTree } from '@typescript-eslint/utils';
import type { Source } from '../syntax/bindings.ts';
import { argumentsTo } from '../syntax/calls.ts';
import { withWrappers } from '../syntax/wrappers.ts';

/** Whether the code around `node` does nothing with it but iterate. */
export function isIterated(source: Source, node: TSESTree.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  switch (parent?.type) {
    case 'SpreadElement':
      return parent.parent.type !== 'ObjectExpression';
    case 'ForOfStatement':
      return parent.right === outer;
    case 'YieldExpression':
      return parent.delegate;
    case 'VariableDeclarator':
      return parent.id.type === 'ArrayPattern';
    case 'CallExpression':
      return argumentsTo(source, parent, 'Array.from')[0] === outer;
    default:
      return false;
  }
}

/** The `[...node]` or `Array.from(node)` around `node`. */
export function arrayCopyOf(source: Source, node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type === 'SpreadElement') {
    const array = parent.parent;
    return array.type === 'ArrayExpression' && array.elements.length === 1 ? array : undefined;
  }
  const isCopy =
    parent?.type === 'CallExpression' && argumentsTo(source, parent, 'Array.from').length === 1;
  return isCopy && !parent.typeArguments ? parent : undefined;
}
