import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { dependsOn, variableOf, type Source } from './bindings.ts';
import { childrenOf } from './tree.ts';
import { unwrap } from './wrappers.ts';

/**
 * The properties that `expression` reads from `parameter`: `['author', 'id']` for `post.author.id`,
 * and none for `post` itself. Destructured parameters count.
 */
export function accessPath(
  source: Source,
  expression: TSESTree.Node,
  parameter: TSESTree.Node,
): string[] | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return append(accessPath(source, node.object, parameter), node);
  }
  const [declared] = variableOf(source, node)?.identifiers ?? [];
  return declared && patternPath(declared, parameter);
}

function patternPath(node: TSESTree.Node, parameter: TSESTree.Node): string[] | undefined {
  if (node === parameter) return [];
  const { parent } = node;
  return parent?.type === 'Property'
    ? append(patternPath(parent.parent, parameter), parent)
    : undefined;
}

function append(
  path: string[] | undefined,
  step: TSESTree.MemberExpression | TSESTree.Property,
): string[] | undefined {
  const name = getPropertyName(step);
  return path && name !== null ? [...path, name] : undefined;
}

/** Every path that the code in `node` reads from `parameter`, without the methods it calls. */
export function pathsRead(
  source: Source,
  node: TSESTree.Node,
  parameter: TSESTree.Node,
): string[][] {
  const isCalled = node.parent?.type === 'CallExpression' && node.parent.callee === node;
  const path = isCalled ? undefined : accessPath(source, node, parameter);
  if (path) return dependsOn(source, node, [parameter]) ? [path] : [];
  return childrenOf(source, node).flatMap((child) => pathsRead(source, child, parameter));
}
