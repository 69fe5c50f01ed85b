/** Sets that are given their items in the way that an array would be. */
import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf } from '../../analysis/collections.ts';
import { callsOf, usesOf } from '../../analysis/uses.ts';
import { isGlobal, isSameReference, stringValue, variableOf } from '../../ast/bindings.ts';
import { arrayCopyOf, asMethodCall } from '../../ast/calls.ts';
import { plainElements } from '../../ast/expressions.ts';
import { sourceCodeOf, textOf, type Node } from '../../ast/tree.ts';
import { replacing, type Replacing } from '../../rewrite/rewrite.ts';
import { isOfType, typesOf } from '../../types/type-reader.ts';
import { isSet, type SetMisuse } from './sets.ts';

/** Finds `set.add(a, b)` and `set.add(...list)`. */
export function surplusItems(node: TSESTree.CallExpression): SetMisuse[] {
  const call = asMethodCall(node);
  const isWrong = call?.name === 'add' && hasSeveralArguments(call.args) && isSet(call.receiver);
  return isWrong ? [{ kind: 'surplusItems', node }] : [];
}

/** Examines the arguments of `new Set()`. */
export function misbuilt(node: TSESTree.NewExpression): SetMisuse[] {
  const [argument] = node.arguments;
  if (!argument || !isGlobal(node.callee, 'Set')) return [];
  if (hasSeveralArguments(node.arguments))
    return [{ kind: 'surplusLists', node, meant: gathered(node) }];
  if (isWholeText(node, argument)) {
    return [
      {
        kind: 'unwrappedText',
        node: argument,
        meant: replacing(argument.range, `[${textOf(argument)}]`),
      },
    ];
  }
  // In `[...new Set([list])]`, the list becomes the only item for want of a spread.
  const [only, other] = plainElements(argument) ?? [];
  const uses = only && !other ? usesOf(node) : [];
  const isOnlyCopied = uses.length > 0 && uses.every((use) => arrayCopyOf(use.node));
  if (!only || !isOnlyCopied || collectionKindOf(only) !== 'Array') return [];
  return [{ kind: 'unspreadList', node: only, meant: replacing(only.range, `...${textOf(only)}`) }];
}

function hasSeveralArguments([first, second]: readonly Node[]): boolean {
  if (second || first?.type !== 'SpreadElement') return second !== undefined;
  // A function may pass on whatever it was given, and a tuple may have just one element.
  const variable = variableOf(first.argument);
  const isForwarded =
    variable?.name === 'arguments' || variable?.identifiers[0]?.parent.type === 'RestElement';
  const types = typesOf(first);
  return !isForwarded && !types?.checker.isTupleType(types.at(first.argument));
}

/** Whether a string is poured into a Set that is then given, or asked for, that string or another word. */
function isWholeText(set: TSESTree.NewExpression, text: Node): boolean {
  const isWord = (node: Node) =>
    isSameReference(node, text) || (stringValue(node)?.length ?? 0) > 2;
  const getsWords = callsOf(usesOf(set), 'add', 'has').some(({ args }) => args.some(isWord));
  return getsWords && (isOfType(text, 'String') || stringValue(text) !== undefined);
}

/** Offers to gather the arguments of `new Set(a, b)` in one array, with each list spread. */
function gathered(node: TSESTree.NewExpression): Replacing | undefined {
  const [first] = node.arguments;
  const last = node.arguments.at(-1);
  if (!first || !last || sourceCodeOf(node).getCommentsInside(node).length > 0) return undefined;
  const parts = node.arguments.map((part) => (mayBeList(part) ? '...' : '') + textOf(part));
  return replacing([first.range[0], last.range[1]], `[${parts.join(', ')}]`);
}

function mayBeList(node: Node): boolean {
  const types = typesOf(node);
  const isItem =
    /Literal$|^SpreadElement$|^ObjectExpression$/.test(node.type) ||
    types?.isPrimitive(types.at(node));
  return !isItem && collectionKindOf(node) !== 'other';
}
