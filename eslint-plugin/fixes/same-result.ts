import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import type { SearchDedupe } from '../dedupes/dedupe.ts';
import { pathOfKey } from '../keys/key-values.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { itemTypes } from '../types/items.ts';
import { typesOf, type TypeReader } from '../types/type-reader.ts';
import { evidentModuleSystem } from './module-system.ts';
import { mayBeOddArray } from './odd-arrays.ts';

/** Whether `--fix` may replace a hand-written search, as nothing about the program would change. */
export function isSafeToFix(file: File, dedupe: SearchDedupe): boolean {
  const source = file.sourceCode;
  return (
    // A named callback might be left unused, which `noUnusedLocals` refuses.
    isFunction(dedupe.node.arguments[0]) &&
    // An import would turn a classic script into a module.
    evidentModuleSystem(file) !== undefined &&
    givesSameResult(source, dedupe) &&
    !dedupe.lists.some((list) => mayBeOddArray(source, list))
  );
}

/**
 * Whether the types prove that `uniqueBy` gives what a hand-written search gives.
 *
 * Numbers rule that out: `===` never finds `NaN`, and `uniqueBy` turns `-0` into `0`. So do items
 * that may be `undefined`, as `filter` skips holes, and keys that run code.
 */
function givesSameResult(source: Source, dedupe: SearchDedupe): boolean {
  const types = typesOf(source);
  const { node, lists, comparison, isLoose, name } = dedupe;
  // `find` gives an item, whose truth or identity is not the same as having been found.
  if (!types?.tracksNull() || isLoose || name === 'find' || name === 'findLast') return false;

  // `list?.filter` may give `undefined`, even if the types see no need for the question mark.
  if (isOptionalChain(node)) return false;

  const isPlainArray = (type: ts.Type) => types.alternatives(type).every((t) => types.isArray(t));
  const items = itemTypes(types, lists);
  const results = itemTypes(types, [node]);
  const keepsType = items.length === 1 && results.length === 1 && items[0] === results[0];
  if (!keepsType || ![node, ...lists].every((list) => isPlainArray(types.at(list)))) return false;
  if (items.some((item) => types.isNullable(item))) return false;
  const mayBeList = (item: ts.Type) =>
    !types.isPrimitive(item) && types.elementsOf(item).length > 0;
  if (dedupe.flattens && items.some(mayBeList)) return false;

  if (comparison.by === 'item') return items.every((item) => isNeverNumber(types, item));
  return (
    comparison.by === 'keys' &&
    comparison.keys.every(
      (key) => pathOfKey(source, key, items) && isNeverNumber(types, types.at(key.node)),
    )
  );
}

function isOptionalChain(node: TSESTree.Node): boolean {
  if (node.type === 'CallExpression') return node.optional || isOptionalChain(node.callee);
  if (node.type === 'MemberExpression') return node.optional || isOptionalChain(node.object);
  return node.type === 'TSNonNullExpression' && isOptionalChain(node.expression);
}

function isNeverNumber(types: TypeReader, type: ts.Type): boolean {
  return types.members(type).every((member) => {
    if (member.isNumberLiteral()) return member.value !== 0;
    return ['String', 'Boolean', 'BigInt', 'Symbol'].includes(types.primitiveName(member) ?? '');
  });
}
