/** What values are, going by the code alone: its annotations, and what it does with them. */
import type { TSESTree } from '@typescript-eslint/utils';
import { annotatedElement, annotatedName } from '../syntax/annotations.ts';
import { variableAt, type Source } from '../syntax/bindings.ts';
import type { Kind } from '../types/kinds.ts';
import { isValueClassName } from '../types/value-classes.ts';
import type { Origin } from './origins.ts';
import type { Usage } from './usage.ts';

/** Methods that only Dates and other value classes have. */
const VALUE_METHOD =
  /^(?:get(?:Time|FullYear|Month|Date)|to(?:ISO|Date|LocaleDate|Hex|B58)String|isSame|isBefore|isAfter|equals)$/;

/** Fields that mark a row of data, rather than a node of some graph. */
const ROW_FIELD = /^(?:_id|uuid|slug|title|email|label|username|(?:created|updated)(?:At|_at))$/;
const GRAPH_FIELD = /^(?:parent|children|nodeType|dependencies|importers|imports|current)$/;

/** What an annotation shows on its own: a well-known value class, an array, or fields declared here. */
export function kindOfAnnotation(source: Source, type: TSESTree.Node): Kind {
  if (type.type === 'TSUnionType') {
    return type.types.some((member) => kindOfAnnotation(source, member) === 'value')
      ? 'value'
      : 'other';
  }
  if (isArrayAnnotation(type)) return 'data';
  const name = annotatedName(type) ?? '';
  const [definition, merged] = variableAt(source, type, name)?.defs ?? [];
  const isOwnType = definition && definition.type !== 'ImportBinding';
  if (!isOwnType && isValueClassName(name)) return 'value';
  const members = merged ? [] : membersOf(definition?.node ?? type);
  return members.length > 0 && members.every((member) => isPlainField(source, member))
    ? 'data'
    : 'other';
}

export function isArrayAnnotation(type: TSESTree.Node): boolean {
  return type.type === 'TSTupleType' || annotatedElement(type) !== undefined;
}

function membersOf(type: TSESTree.Node): TSESTree.TypeElement[] {
  if (type.type === 'TSTypeAliasDeclaration') return membersOf(type.typeAnnotation);
  if (type.type === 'TSInterfaceDeclaration') return type.extends.length > 0 ? [] : type.body.body;
  return type.type === 'TSTypeLiteral' ? type.members : [];
}

/** A named type may be that of a function, so only fields that name none but `Date` count. */
function isPlainField(source: Source, member: TSESTree.TypeElement): boolean {
  if (member.type !== 'TSPropertySignature' || !member.typeAnnotation) return false;
  const text = source.getText(member.typeAnnotation);
  return source.getText(member.key) !== 'parent' && !/=>|\b(?!Date\b)[A-Z]/.test(text);
}

/** Any field marks data that was just loaded. Otherwise it takes one that is typical of a row. */
export function kindOfUsage(
  { fields, methods, isMixed, isGathered }: Usage,
  origins: readonly Origin[],
): Kind {
  if (isMixed) return 'other';
  if (methods.length > 0)
    return methods.some((name) => VALUE_METHOD.test(name)) ? 'value' : 'other';
  if (fields.length > 0 && origins.some(({ kind }) => kind === 'loaded')) return 'data';
  // What is picked from a table is the very object that the table holds.
  if (origins.some(({ kind }) => kind === 'looked-up')) return 'other';
  // The shared entities of a store or a graph have an `id` too, so that field alone says less.
  const marksRow = (name: string) => ROW_FIELD.test(name) || (name === 'id' && isGathered);
  const isRow = fields.some(marksRow) && !fields.some((name) => GRAPH_FIELD.test(name));
  return isRow ? 'data' : 'other';
}
