/** What type annotations say to a reader who has no compiler, or whose imports do not resolve. */
import type { TSESTree } from '@typescript-eslint/utils';
import { variableOf } from './bindings.ts';
import { nameOf } from './expressions.ts';
import type { Node } from './tree.ts';

const LISTS = ['Array', 'ReadonlyArray', 'Iterable'];

/** The `<User>` of a call or a type. Up to version 5, typescript-eslint named it `typeParameters`. */
export function typeArgumentsOf(node: Node): TSESTree.TSTypeParameterInstantiation | undefined {
  if ('typeArguments' in node) return node.typeArguments ?? undefined;
  // Today's types describe that field as holding only declarations.
  const list = Reflect.get(node, 'typeParameters') as Node | undefined;
  return list?.type === 'TSTypeParameterInstantiation' ? list : undefined;
}

/** The type that is written on the declaration of the variable `node`. */
export function annotationOf(node: Node): Node | undefined {
  return variableOf(node)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
}

/** The `Uri` in `vscode.Uri`, and the `Set` in `Set<string>`. */
export function annotatedName(type: Node | undefined): string | undefined {
  if (type?.type !== 'TSTypeReference') return undefined;
  return nameOf(type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName);
}

/** The `T` in `T[]`, `readonly T[]` and `Array<T>`. */
export function annotatedElement(type: Node | undefined): Node | undefined {
  if (type?.type === 'TSArrayType') return type.elementType;
  if (type?.type === 'TSTypeOperator') return annotatedElement(type.typeAnnotation);
  const isList = type && LISTS.includes(annotatedName(type) ?? '');
  return isList ? typeArgumentsOf(type)?.params[0] : undefined;
}
