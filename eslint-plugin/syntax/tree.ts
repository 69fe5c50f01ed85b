import type { TSESTree } from '@typescript-eslint/utils';
import type { Source } from './bindings.ts';

/** The nodes around `node`, innermost first. */
export function ancestorsOf(node: TSESTree.Node): TSESTree.Node[] {
  const ancestors = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

export function childrenOf({ visitorKeys }: Source, node: TSESTree.Node): TSESTree.Node[] {
  const children = (visitorKeys[node.type] ?? []).flatMap(
    // A visitor key names a field that holds a node, a list of nodes and holes, or nothing.
    (key) => Reflect.get(node, key) as TSESTree.Node | (TSESTree.Node | null)[] | undefined,
  );
  return children.filter((child) => !!child);
}

/** `node` and everything in it, outermost first. */
export function nodesIn(source: Source, node: TSESTree.Node): TSESTree.Node[] {
  const nodes = [node];
  for (const parent of nodes) {
    for (const child of childrenOf(source, parent)) nodes.push(child);
  }
  return nodes;
}
