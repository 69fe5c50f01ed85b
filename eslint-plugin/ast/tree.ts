import type { TSESTree } from '@typescript-eslint/utils';
import type { File } from './file.ts';

export type Node = TSESTree.Node;

interface Ranged {
  readonly range: readonly [number, number];
}

export function contains(outer: Ranged, inner: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function precedes(first: Ranged, second: Ranged): boolean {
  return first.range[1] <= second.range[0];
}

export function textOf({ sourceCode }: File, node: Node): string {
  return sourceCode.getText(node);
}

/** The nodes around `node`, innermost first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

export function childrenOf({ sourceCode }: File, node: Node): Node[] {
  const children = (sourceCode.visitorKeys[node.type] ?? []).flatMap(
    // A visitor key names a field that holds a node, a list of nodes and holes, or nothing.
    (key) => Reflect.get(node, key) as Node | (Node | null)[] | undefined,
  );
  return children.filter((child) => !!child);
}

/** `node` and everything in it, outermost first. */
export function nodesIn(file: File, node: Node): Node[] {
  const nodes = [node];
  for (const parent of nodes) {
    for (const child of childrenOf(file, parent)) nodes.push(child);
  }
  return nodes;
}
