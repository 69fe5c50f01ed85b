import type { TSESTree } from '@typescript-eslint/utils';
import { hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { variableOf, type Source } from '../syntax/bindings.ts';
import { typesOf } from '../types/type-reader.ts';

/** Functions of this package whose result is not the list without its duplicates. */
const OTHER_RESULTS = ['duplicatesBy', 'isUniqueBy', 'lazyUniqueBy'];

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
  const holdsArrays = types
    ?.members(types.at(list))
    .every((type) => types.isAny(type) || types.isArray(type));
  return holdsArrays === false ? undefined : source.getText(list);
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
