/** What type annotations say to a reader who has no compiler, or whose imports do not resolve. */
import type { TSESTree } from '@typescript-eslint/utils';
import { variableOf, type Source } from './bindings.ts';

const LISTS = ['Array', 'ReadonlyArray', 'Iterable'];

/** The type that is written on the declaration of the variable `node`. */
export function annotationOf(source: Source, node: TSESTree.Node): TSESTree.Node | undefined {
  return variableOf(source, node)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
}

/** The `Uri` in `vscode.Uri`, and the `Set` in `Set<string>`. */
export function annotatedName(type: TSESTree.Node | undefined): string | undefined {
  if (type?.type !== 'TSTypeReference') return undefined;
  const name = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return name.type === 'Identifier' ? name.name : undefined;
}

/** The `T` in `T[]`, `readonly T[]` and `Array<T>`. */
export function annotatedElement(type: TSESTree.Node | undefined): TSESTree.Node | undefined {
  if (type?.type === 'TSArrayType') return type.elementType;
  if (type?.type === 'TSTypeOperator') return annotatedElement(type.typeAnnotation);
  const isList = type?.type === 'TSTypeReference' && LISTS.includes(annotatedName(type) ?? '');
  return isList ? type.typeArguments?.params[0] : undefined;
}
