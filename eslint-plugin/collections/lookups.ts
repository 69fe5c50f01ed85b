import type { TSESTree } from '@typescript-eslint/utils';
import { resolveBinding } from '../libraries/resolve.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName } from '../syntax/calls.ts';
import type { CollectionKind } from './kinds.ts';

/** A call that looks for one value in a collection, by identity if the collection is built in. */
export interface Lookup {
  readonly node: TSESTree.CallExpression;
  readonly name: string;
  readonly collection: TSESTree.Node;
  readonly sought: TSESTree.Node;
  /** The collections that have such a method. `undefined` for a library's function. */
  readonly kinds: readonly CollectionKind[] | undefined;
}

const KEYED: CollectionKind[] = ['Set', 'Map', 'WeakSet', 'WeakMap'];

const METHODS = new Map<string, readonly CollectionKind[]>([
  ['has', KEYED],
  ['get', KEYED],
  ['delete', KEYED],
  ['includes', ['Array']],
  ['indexOf', ['Array']],
  ['lastIndexOf', ['Array']],
]);

const LIBRARY_FUNCTIONS = ['includes', 'contains', 'indexOf', 'lastIndexOf'];

export function asLookup(source: Source, node: TSESTree.Node): Lookup | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const [first, second] = node.arguments;
  if (!first) return undefined;
  const name = calledName(node.callee) ?? '';
  const library = LIBRARY_FUNCTIONS.includes(name) && resolveBinding(source, node.callee);
  if (library) {
    const isPlain = second && !library.fp;
    return isPlain
      ? { node, name, collection: first, sought: second, kinds: undefined }
      : undefined;
  }
  const kinds = METHODS.get(name);
  const call = kinds && asMethodCall(node);
  return call && { node, name, collection: call.receiver, sought: first, kinds };
}
