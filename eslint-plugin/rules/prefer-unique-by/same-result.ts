import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { pathOfKey } from '../../analysis/comparisons.ts';
import { routeTo, sourcesOf } from '../../analysis/sources.ts';
import type { Step } from '../../analysis/steps.ts';
import { globalPath, isGlobal } from '../../ast/bindings.ts';
import { asMethodCall, isCall } from '../../ast/calls.ts';
import { integerValue } from '../../ast/expressions.ts';
import { ITEM, partOf, slotOf } from '../../ast/slots.ts';
import { nodesIn, perFile, textOf, type Node } from '../../ast/tree.ts';
import type { SearchDedupe } from '../../dedupes/dedupe.ts';
import { evidentModuleSystem } from '../../rewrite/script.ts';
import { itemTypes, typesOf, type TypeReader } from '../../types/type-reader.ts';

/** Whether `--fix` may replace a hand-written search, as nothing about the program would change. */
export function isSafeToFix(dedupe: SearchDedupe): boolean {
  return (
    // A named callback might be left unused, which `noUnusedLocals` refuses.
    isFunction(dedupe.node.arguments[0]) &&
    // An import would turn a classic script into a module.
    evidentModuleSystem(dedupe.node) !== undefined &&
    givesSameResult(dedupe) &&
    !hasOddArray(dedupe.node) &&
    !dedupe.lists.some(hasOddOrigin)
  );
}

/**
 * Whether the types prove that `uniqueBy` gives what a hand-written search gives.
 *
 * Numbers rule that out: `===` never finds `NaN`, and `uniqueBy` turns `-0` into `0`. So do items
 * that may be `undefined`, as `filter` skips holes, and keys that run code.
 */
function givesSameResult(dedupe: SearchDedupe): boolean {
  const types = typesOf(dedupe.node);
  const { node, lists, comparison, name } = dedupe;
  const isLoose = 'isLoose' in comparison && comparison.isLoose;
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
      (key) => pathOfKey(key, items) && isNeverNumber(types, types.at(key.node)),
    )
  );
}

function isOptionalChain(node: Node): boolean {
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

/**
 * Types cannot tell an array with holes, or of a subclass, from a plain one, yet `filter` skips holes
 * and keeps the subclass. One may reach the list by any route, so one anywhere in the file counts.
 */
const hasOddArray = perFile((file) => nodesIn(file.sourceCode.ast).some(makesOddArray));

function makesOddArray(node: Node): boolean {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.includes(null);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return !!node.superClass && isGlobal(node.superClass, 'Array');
    case 'UnaryExpression':
      return node.operator === 'delete' && 'computed' in node.argument && node.argument.computed;
    case 'AssignmentExpression':
      return textOf(node.left).endsWith('.length') && integerValue(node.right) !== 0;
    default:
      return isCall(node) && node.arguments.length === 1 && isGlobal(node.callee, 'Array');
  }
}

/** Whether a list is assigned to by index, or comes from a class that may be declared elsewhere. */
function hasOddOrigin(list: Node): boolean {
  const isOdd = ({ node, path }: Step) => {
    if (path.join() !== ITEM) return false;
    if (node.type === 'NewExpression')
      return !['Array', 'Set'].includes(globalPath(node.callee) ?? '');
    const call = asMethodCall(node);
    if (call) return ['from', 'of'].includes(call.name) && !isGlobal(call.receiver, 'Array');
    return partOf(slotOf(node), ITEM)?.writes.some(({ value }) => !value) ?? false;
  };
  const sources = sourcesOf([{ node: list, path: [ITEM] }]);
  return (
    isOdd({ node: list, path: [ITEM], scope: list }) ||
    sources.some((source) => routeTo(source).some(isOdd))
  );
}
