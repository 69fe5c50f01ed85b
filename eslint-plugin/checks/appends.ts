import type { TSESTree } from '@typescript-eslint/utils';
import { asMethodCall } from '../syntax/calls.ts';

/** Code that puts one value at the end of a list, in place or in a copy. */
export interface Append {
  readonly node: TSESTree.Node;
  readonly list: TSESTree.Node;
  readonly value: TSESTree.Node;
}

/** Recognises `list.push(value)`, `list.concat(value)` and `[...list, value]`, unless the value is a literal. */
export function asAppend(node: TSESTree.Node): Append | undefined {
  const [list, value, surplus] = partsOf(node);
  return list && value && !surplus && !/Literal$|^Spread/.test(value.type)
    ? { node, list, value }
    : undefined;
}

function partsOf(node: TSESTree.Node): readonly (TSESTree.Node | null)[] {
  if (node.type === 'ArrayExpression') {
    const [first, ...rest] = node.elements;
    return first?.type === 'SpreadElement' ? [first.argument, ...rest] : [];
  }
  const call = asMethodCall(node);
  return call?.name === 'push' || call?.name === 'concat' ? [call.receiver, ...call.args] : [];
}
