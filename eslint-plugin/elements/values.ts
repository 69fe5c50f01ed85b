import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { annotatedElement, annotatedName } from '../syntax/annotations.ts';
import { variableAt, type Source } from '../syntax/bindings.ts';
import type { Kind } from '../types/kinds.ts';
import { isValueClassName } from '../types/value-classes.ts';
import type { Origin } from './origins.ts';

/** All that is known about the items of a list, or about the values of a key. */
export interface Values {
  readonly traceOrigins: () => readonly Origin[];
  /** Empty without type information. */
  readonly types: readonly ts.Type[];
  /** Their type as the code writes it, for when there are no types to ask. */
  readonly annotation?: TSESTree.Node | undefined;
}

/** What an annotation shows on its own: a well-known value class, or a tuple or array. */
export function kindOfAnnotation(source: Source, type: TSESTree.Node): Kind {
  if (type.type === 'TSUnionType') {
    return type.types.some((member) => kindOfAnnotation(source, member) === 'value')
      ? 'value'
      : 'other';
  }
  if (type.type === 'TSTupleType' || annotatedElement(type)) return 'data';
  const name = annotatedName(type) ?? '';
  const isOwnType = variableAt(source, type, name)?.defs.some(
    (def) => def.type !== 'ImportBinding',
  );
  return isValueClassName(name) && !isOwnType ? 'value' : 'other';
}
