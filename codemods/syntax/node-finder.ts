import { memoize } from 'es-toolkit/function';
import type { Node, SourceFile } from 'ts-morph';
import { countWhile, type Range } from '../text/text.ts';

export type NodeFinder = (range: Range) => Node | undefined;

/**
 * Finds the innermost node that spans exactly a range. ts-morph's own search by position reads
 * every earlier statement, which would make a file with many sites take quadratic time.
 */
export function nodeFinder(file: SourceFile): NodeFinder {
  const childrenOf = memoize((parent: Node) => parent.forEachChildAsArray());
  const childAround = (parent: Node, { start, end }: Range): Node | undefined => {
    const siblings = childrenOf(parent);
    const child = siblings[countWhile(siblings, (sibling) => sibling.getEnd() < end)];
    return child && child.getPos() <= start ? child : undefined;
  };
  return (range) => {
    let node: Node = file;
    for (let child = childAround(node, range); child; child = childAround(child, range)) {
      node = child;
    }
    return node.getStart() === range.start && node.getEnd() === range.end ? node : undefined;
  };
}
