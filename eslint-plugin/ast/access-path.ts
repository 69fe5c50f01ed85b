import { variableReadBy } from './bindings.ts';
import { isCallee } from './calls.ts';
import { nameOf, unwrap } from './expressions.ts';
import type { File } from './file.ts';
import { childrenOf, type Node } from './tree.ts';

/**
 * The properties that `expression` reads from `parameter`: `['author', 'id']` for `post.author.id`,
 * and none for `post` itself. Destructured parameters count.
 */
export function accessPath(file: File, expression: Node, parameter: Node): string[] | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return extended(accessPath(file, node.object, parameter), node);
  }
  const [declared] = variableReadBy(file, node)?.identifiers ?? [];
  return declared && patternPath(declared, parameter);
}

function patternPath(node: Node, parameter: Node): string[] | undefined {
  if (node === parameter) return [];
  const { parent } = node;
  return parent?.type === 'Property'
    ? extended(patternPath(parent.parent, parameter), parent)
    : undefined;
}

function extended(path: string[] | undefined, step: Node): string[] | undefined {
  const name = nameOf(step);
  return path && name !== undefined && !name.startsWith('#') ? [...path, name] : undefined;
}

/** Every path that the code in `node` reads from `parameter`, without the methods it calls. */
export function pathsRead(file: File, node: Node, parameter: Node): string[][] {
  const paths = [];
  const parts = [node];
  for (const part of parts) {
    const path = isCallee(part) ? undefined : accessPath(file, part, parameter);
    if (path) paths.push(path);
    else for (const child of childrenOf(file, part)) parts.push(child);
  }
  return paths;
}
