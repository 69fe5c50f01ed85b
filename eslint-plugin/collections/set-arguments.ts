/** Sets that are given their items in the way that an array would be. */
import type { TSESTree } from '@typescript-eslint/utils';
import { destinationsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName } from '../syntax/calls.ts';
import { isGlobal } from '../syntax/globals.ts';
import { plainElements } from '../syntax/literals.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCopyOf } from './iteration.ts';
import { collectionKindOf } from './kinds.ts';
import { isSet } from './sets.ts';

/** Whether `new Set(a, b)` or `new Set(...list)` is given more than the one argument that it reads. */
export function hasSurplusLists(source: Source, node: TSESTree.NewExpression): boolean {
  return hasSeveralArguments(source, node.arguments) && isGlobal(source, node.callee, 'Set');
}

/** The same for `set.add(a, b)` and `set.add(...list)`. */
export function hasSurplusItems(source: Source, node: TSESTree.CallExpression): boolean {
  const call = asMethodCall(node);
  return (
    call?.name === 'add' &&
    hasSeveralArguments(source, call.args) &&
    isSet(source, call.receiver, true)
  );
}

function hasSeveralArguments(source: Source, [first, second]: readonly TSESTree.Node[]): boolean {
  if (second || first?.type !== 'SpreadElement') return second !== undefined;
  // A function may pass on whatever it was given, and a tuple may have just one element.
  const variable = variableOf(source, first.argument);
  const isForwarded =
    variable?.name === 'arguments' || variable?.identifiers[0]?.parent.type === 'RestElement';
  const types = typesOf(source);
  return !isForwarded && !types?.checker.isTupleType(types.at(first.argument));
}

/** Names that suggest a list, where nothing shows what a value is: `tags`, but not `address` or `status`. */
const LIST_NAME = /(?:[^su]s|[lL]ist|[aA]rr(?:ay)?)$/;

/** The `list` in `[...new Set([list])]`, which becomes the Set's only item for want of a spread. */
export function unspreadList(
  source: Source,
  node: TSESTree.NewExpression,
): TSESTree.Node | undefined {
  const [argument] = node.arguments;
  const [only, other] = (argument && plainElements(argument)) ?? [];
  if (!only || other || !isGlobal(source, node.callee, 'Set')) return undefined;
  const uses = destinationsOf(source, node) ?? [];
  const isOnlyCopied = uses.length > 0 && uses.every((use) => arrayCopyOf(source, use));
  if (!isOnlyCopied) return undefined;
  const kind = collectionKindOf(source, only);
  const isList = kind ? kind === 'Array' : LIST_NAME.test(calledName(only) ?? '');
  return isList ? only : undefined;
}

/** Names of strings that stand for one thing, and whose characters nobody wants a Set of. */
const WHOLE_TEXT =
  /(?:^|[a-z_])(?:Id|ID|Name|Key|Path|Url|Email|Tag)$|^(?:_?id|name|key|path|url|email|tag)$/;

/** The `id` in `new Set(id)`, where it is a string and so is taken apart. */
export function unwrappedText(
  source: Source,
  node: TSESTree.NewExpression,
): TSESTree.Node | undefined {
  const [text] = node.arguments;
  if (!text || !WHOLE_TEXT.test(calledName(text) ?? '') || !isGlobal(source, node.callee, 'Set'))
    return undefined;
  const types = typesOf(source);
  return types?.isPrimitive(types.at(text)) ? text : undefined;
}
