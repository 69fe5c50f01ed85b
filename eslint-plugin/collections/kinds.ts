import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { annotatedElement, annotatedName, annotationOf } from '../syntax/annotations.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { globalPath } from '../syntax/globals.ts';
import { branchesOf } from '../syntax/wrappers.ts';
import { isBuiltIn } from '../types/declarations.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { placeOf, type Place } from './places.ts';

const KINDS = ['Array', 'Map', 'Set', 'WeakMap', 'WeakSet'] as const;

/** The built-in collections, all of which compare objects by identity. */
export type CollectionKind = (typeof KINDS)[number];

const ARRAY_FUNCTIONS = [
  'Array.from',
  'Array.of',
  'Object.entries',
  'Object.keys',
  'Object.values',
];
const ARRAY_METHODS = ['map', 'filter', 'flatMap', 'flat', 'split', 'toSorted', 'toReversed'];

/** The built-in collection that `node` is. `other`, if it is known to be something else. */
export function collectionKindOf(
  source: Source,
  node: TSESTree.Node,
): CollectionKind | 'other' | undefined {
  const created = valuesIn(placeOf(source, node)).flatMap(
    // A class that implements `Map` may well compare its keys by value.
    (value) => kindCreatedBy(source, value) ?? (value.type === 'NewExpression' ? 'other' : []),
  );
  if (created.includes('other')) return 'other';
  const [first] = created;
  const agreed = created.every((kind) => kind === first) ? first : undefined;
  return kindByType(source, node) ?? agreed ?? annotatedKind(source, node);
}

/** Every value that is seen to be put into a place. */
export function valuesIn({ writes }: Place): TSESTree.Node[] {
  return writes.flatMap(({ value }) => (value ? branchesOf(value) : []));
}

/** The collection that an expression such as `new Set()` or `[]` makes. */
export function kindCreatedBy(source: Source, node: TSESTree.Node): CollectionKind | undefined {
  if (node.type === 'ArrayExpression') return 'Array';
  if (node.type === 'NewExpression') return kindNamed(globalPath(source, node.callee));
  const call = asMethodCall(node);
  if (!call) return undefined;
  const isArray =
    ARRAY_METHODS.includes(call.name) ||
    ARRAY_FUNCTIONS.includes(globalPath(source, call.node.callee) ?? '');
  return isArray ? 'Array' : undefined;
}

export function annotatedKind(source: Source, node: TSESTree.Node): CollectionKind | undefined {
  const type = annotationOf(source, node);
  if (type?.type === 'TSTypeReference' && globalPath(source, type.typeName) === undefined) {
    return undefined;
  }
  const name = annotatedName(type);
  return name === undefined && annotatedElement(type) ? 'Array' : kindNamed(name);
}

export function kindByType(
  source: Source,
  node: TSESTree.Node,
): CollectionKind | 'other' | undefined {
  const types = typesOf(source);
  const members = types?.members(types.at(node)) ?? [];
  if (!types || members.some((member) => types.isAny(member))) return undefined;
  const [first, ...others] = members.map((member) => kindOfType(types, member) ?? 'other');
  return others.every((kind) => kind === first) ? first : 'other';
}

export function kindOfType(types: TypeReader, type: ts.Type): CollectionKind | undefined {
  if (types.isArray(type)) return 'Array';
  return isBuiltIn(types, type) ? kindNamed(type.getSymbol()?.name) : undefined;
}

function kindNamed(name: string | undefined): CollectionKind | undefined {
  return KINDS.find((kind) => name === kind || name === `Readonly${kind}`);
}
