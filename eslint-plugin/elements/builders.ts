import type { TSESTree } from '@typescript-eslint/utils';
import { resolveBinding } from '../libraries/resolve.ts';
import { isGlobal, type Source } from '../syntax/bindings.ts';
import { unwrap } from '../syntax/wrappers.ts';

const ARRAY_BUILDERS = ['Array.from', 'Array.of', 'Object.entries', 'Object.keys', 'Object.values'];
const OBJECT_BUILDERS = ['Object.create', 'Object.fromEntries'];
const LIBRARY_OBJECT_BUILDERS = ['pick', 'pickBy', 'omit', 'omitBy'];

/** What a literal, or a call that is as good as one, makes anew each time it runs. */
export function builtBy(source: Source, node: TSESTree.Node): 'arrays' | 'objects' | undefined {
  if (node.type === 'ArrayExpression') return 'arrays';
  if (node.type === 'ObjectExpression') return 'objects';
  if (node.type !== 'CallExpression') return undefined;

  const calls = (path: string) => isGlobal(source, node.callee, path);
  if (ARRAY_BUILDERS.some(calls)) return 'arrays';
  const [first, second] = node.arguments;
  if (calls('Object.assign')) return first && builtBy(source, unwrap(first));
  // With one argument, the curried libraries give a function.
  const libraryName = second && resolveBinding(source, node.callee)?.name;
  const isObject =
    OBJECT_BUILDERS.some(calls) || LIBRARY_OBJECT_BUILDERS.includes(libraryName ?? '');
  return isObject ? 'objects' : undefined;
}
