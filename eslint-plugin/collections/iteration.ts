import type { TSESTree } from '@typescript-eslint/utils';
import { destinationsOf, valueOf, type Source } from '../syntax/bindings.ts';
import { argumentsTo, callTaking, methodCallOn } from '../syntax/calls.ts';
import { precedes } from '../syntax/ranges.ts';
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

/** The `items` in `[...items]` or `Array.from(items)`, or else `node` itself. */
export function withoutCopy(source: Source, node: TSESTree.Node): TSESTree.Node {
  if (node.type === 'ArrayExpression') {
    const [only, second] = node.elements;
    return only?.type === 'SpreadElement' && !second ? valueOf(source, only.argument) : node;
  }
  const [only, mapper] = argumentsTo(source, node, 'Array.from');
  return only && !mapper ? valueOf(source, only) : node;
}

/** The calls that are given a collection, or called on it, be it through a copy or a constant. */
export function consumersOf(source: Source, node: TSESTree.Node): TSESTree.Node[] {
  const uses =
    destinationsOf(source, node)?.filter((use) => use === node || precedes(node, use)) ?? [];
  return uses.flatMap((use) => {
    const copy = arrayCopyOf(source, use);
    return copy ? consumersOf(source, copy) : (methodCallOn(use)?.node ?? callTaking(use) ?? use);
  });
}
