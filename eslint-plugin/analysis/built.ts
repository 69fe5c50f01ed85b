/** Expressions that make a new object each time they run. */
import type { TSESTree } from '@typescript-eslint/utils';
import { globalPath, isGlobal, soleDefinition } from '../ast/bindings.ts';
import { asMethodCall, callTaking } from '../ast/calls.ts';
import { nameOf, unwrap } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { memoised, type Node } from '../ast/tree.ts';
import { classMadeBy } from '../libraries/makers.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { isValueClassName, type Kind } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';

const COLLECTIONS = ['Array', 'Map', 'Set', 'WeakMap', 'WeakSet'] as const;

/** The built-in collections, all of which compare objects by identity. */
export type CollectionKind = (typeof COLLECTIONS)[number];

export function collectionNamed(name: string | undefined): CollectionKind | undefined {
  return COLLECTIONS.find((kind) => name === kind || name === `Readonly${kind}`);
}

export interface Built {
  /** As far as syntax shows: an instance of an unknown class counts as having behaviour. */
  readonly kind: Exclude<Kind, 'other'>;
  readonly collection?: CollectionKind | undefined;
  readonly className?: string | undefined;
}

export const NEW_ARRAY: Built = { kind: 'data', collection: 'Array' };

const ARRAY_FUNCTIONS = [
  'Array.from',
  'Array.of',
  'Object.entries',
  'Object.keys',
  'Object.values',
];
const ARRAY_METHODS = ['map', 'filter', 'flatMap', 'flat', 'split', 'toSorted', 'toReversed'];
const OBJECT_FUNCTIONS = ['Object.create', 'Object.fromEntries'];
const LIBRARY_OBJECT_FUNCTIONS = ['pick', 'pickBy', 'omit', 'omitBy'];
/** Built-ins whose instances have no equality but identity. */
const IDENTITY_CLASSES = ['Promise', 'Function', 'Image', 'Audio', 'Option', 'Text', 'Comment'];

export const asBuilt = memoised((node: Node): Built | undefined => {
  switch (node.type) {
    case 'ArrayExpression':
      return NEW_ARRAY;
    case 'ObjectExpression': {
      const holdsCallback = node.properties.some(
        (part) => part.type === 'Property' && isCallback(part.value),
      );
      return { kind: holdsCallback ? 'behaviour' : 'data' };
    }
    case 'NewExpression':
      return builtByNew(node);
    case 'CallExpression':
      return builtByCall(node);
    default:
      return undefined;
  }
});

/** What to call such objects in a message. */
export function nounOfBuilt({ collection, className }: Built): string {
  if (className !== undefined) return `\`${className}\` objects`;
  return collection === 'Array' ? 'arrays' : 'objects';
}

/** A function of this file, or one that settles a promise. */
function isCallback(node: Node): boolean {
  const definition = soleDefinition(node);
  const call = definition?.type === 'Parameter' ? callTaking(definition.node) : undefined;
  return functionOf(node) !== undefined || (!!call && isGlobal(call.callee, 'Promise'));
}

function builtByNew({ callee }: TSESTree.NewExpression): Built {
  const path = globalPath(callee);
  if (path === 'Array') return NEW_ARRAY;
  const className = /^[\w$]+$/.exec(nameOf(callee) ?? '')?.[0];
  if (IDENTITY_CLASSES.includes(path ?? '')) return { kind: 'identity', className };
  const kind = isValueClassName(className ?? '') ? 'value' : 'behaviour';
  return { kind, className, collection: collectionNamed(path) };
}

function builtByCall(node: TSESTree.CallExpression): Built | undefined {
  const callee = unwrap(node.callee);
  const className = classMadeBy(callee);
  if (className !== undefined) return { kind: 'value', className };

  const [first, second] = node.arguments;
  const path = globalPath(callee) ?? '';
  const set = nameOf(callee) === 'add' ? asMethodCall(node)?.receiver : undefined;
  if (set?.type === 'NewExpression' && isGlobal(set.callee, 'Set')) return asBuilt(set);
  if (path === 'Object.assign') return first && asBuilt(unwrap(first));
  if (ARRAY_FUNCTIONS.includes(path) || givesArray(node)) return NEW_ARRAY;
  // With one argument, the curried libraries give a function.
  const libraryName = (second && resolveBinding(callee)?.name) ?? '';
  const isObject =
    OBJECT_FUNCTIONS.includes(path) || LIBRARY_OBJECT_FUNCTIONS.includes(libraryName);
  return isObject ? { kind: 'data' } : undefined;
}

function givesArray(node: TSESTree.CallExpression): boolean {
  const { name = '', receiver, args = [] } = asMethodCall(node) ?? {};
  if (name === 'match' || name === 'exec') {
    return [receiver, args[0]].some((part) => part && 'regex' in part);
  }
  if (name !== 'slice' && name !== 'concat') return ARRAY_METHODS.includes(name);
  // Strings have these methods too, so it takes types to tell.
  const types = typesOf(node);
  return types?.isArray(types.at(node)) ?? false;
}
