import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { valueOf, variableOf, type Source } from './bindings.ts';
import { unwrap } from './wrappers.ts';

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** Whether `node` is the built-in at `path`, such as `Set` or `JSON.parse`, and not a namesake. */
export function isGlobal(source: Source, node: TSESTree.Node, path: string): boolean {
  return globalPath(source, node) === path;
}

/**
 * The path of the global that `node` is, or is a constant for. `ReferenceTracker` would miss those
 * that the ESLint config does not declare, such as `Buffer`.
 */
export function globalPath(source: Source, node: TSESTree.Node): string | undefined {
  return pathOf(source, valueOf(source, node));
}

function pathOf(source: Source, node: TSESTree.Node): string | undefined {
  if (node.type === 'Identifier') {
    return variableOf(source, node)?.defs.length ? undefined : node.name;
  }
  if (node.type !== 'MemberExpression') return undefined;
  const owner = pathOf(source, unwrap(node.object));
  const name = getPropertyName(node);
  if (owner === undefined || name === null) return undefined;
  return GLOBAL_OBJECTS.includes(owner) ? name : `${owner}.${name}`;
}
