/** Which kind of collection a value is. */
import type ts from 'typescript';
import { annotatedElement, annotationOf } from '../ast/annotations.ts';
import { globalPath } from '../ast/bindings.ts';
import type { Node } from '../ast/tree.ts';
import { isBuiltIn } from '../types/declarations.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { collectionNamed, type CollectionKind } from './built.ts';
import { sourcesOfValue } from './sources.ts';

/** The built-in collection that `node` is, as far as anything shows. `other`, if it is known not to be one. */
export function collectionKindOf(node: Node): CollectionKind | 'other' | undefined {
  const created = sourcesOfValue(node).flatMap(
    // A class that implements `Map` may well compare its keys by value.
    ({ built }) => built?.collection ?? (built?.className === undefined ? [] : 'other'),
  );
  if (created.includes('other')) return 'other';
  const [first] = created;
  const agreed = created.every((kind) => kind === first) ? first : undefined;
  return collectionByType(node) ?? agreed ?? collectionByAnnotation(node);
}

export function collectionByAnnotation(node: Node): CollectionKind | undefined {
  const type = annotationOf(node);
  if (type?.type !== 'TSTypeReference') return annotatedElement(type) && 'Array';
  return collectionNamed(globalPath(type.typeName));
}

export function collectionByType(node: Node): CollectionKind | 'other' | undefined {
  const types = typesOf(node);
  const members = types?.members(types.at(node)) ?? [];
  if (!types || members.some((member) => types.isAny(member))) return undefined;
  const [first, ...others] = members.map((member) => collectionOfType(types, member) ?? 'other');
  return others.every((kind) => kind === first) ? first : 'other';
}

export function collectionOfType(types: TypeReader, type: ts.Type): CollectionKind | undefined {
  if (types.isArray(type)) return 'Array';
  return isBuiltIn(types, type) ? collectionNamed(type.getSymbol()?.name) : undefined;
}

/** The literals, `new Set()` and the like, that are seen to make the collection `node`. */
export function creationsOf(node: Node): Node[] {
  return sourcesOfValue(node).flatMap((source) => (source.built ? source.node : []));
}
