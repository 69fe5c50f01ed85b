import type { TSESTree } from '@typescript-eslint/utils';
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { variableOf, type Source } from '../syntax/bindings.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';

/** Functions of this package whose result is not the list without its duplicates. */
const OTHER_RESULTS = ['duplicatesBy', 'isUniqueBy', 'lazyUniqueBy'];

const READONLY_FIELD = /^(?:\w+\s+)*readonly\s/;

/** The code of the variable or field that a dedupe reads, if `result` can be assigned to it. */
export function assignableList(
  source: Source,
  dedupe: Dedupe,
  result: TSESTree.Node,
): string | undefined {
  const [list] = dedupe.lists;
  const isUnfinished = dedupe.form === 'library' && dedupe.call.isStep;
  const givesArray = result.type !== 'NewExpression' && !OTHER_RESULTS.includes(dedupe.name);
  if (!list || isUnfinished || !givesArray || !isAssignable(source, list)) return undefined;
  const types = typesOf(source);
  return !types || takesAnArray(types, list) ? source.getText(list) : undefined;
}

/** A tuple does not, and neither does a field that is declared `readonly`. */
function takesAnArray(types: TypeReader, target: TSESTree.Node): boolean {
  const declaration = target.type === 'MemberExpression' && types.declarationOf(target);
  if (declaration && READONLY_FIELD.test(declaration.getText())) return false;
  return types
    .members(types.at(target))
    .every((type) => types.isAny(type) || types.checker.isArrayType(type));
}

function isAssignable(source: Source, node: TSESTree.Node): boolean {
  if (node.type === 'MemberExpression') {
    return !hasSideEffect(node, source) && !source.getText(node).includes('?.');
  }
  const [definition] = node.type === 'Identifier' ? (variableOf(source, node)?.defs ?? []) : [];
  return definition?.type === 'Variable'
    ? definition.parent.kind !== 'const'
    : definition?.type === 'Parameter';
}
