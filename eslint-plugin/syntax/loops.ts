import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, isLoop } from '@typescript-eslint/utils/ast-utils';
import { localValue, refersTo, variableOf, type Source } from './bindings.ts';
import { asMethodCall } from './calls.ts';
import { contains } from './ranges.ts';
import { ancestorsOf } from './tree.ts';
import { unwrap } from './wrappers.ts';

/** A `for...of`, or a call such as `list.forEach((item) => ...)`. */
export interface ListLoop {
  readonly node: TSESTree.Node;
  readonly list: TSESTree.Node;
  /** The variable or pattern that takes each item. */
  readonly item: TSESTree.Node;
}

/** Array methods that call back for each item, and the parameter in which they pass it. */
const ITEM_PARAMETERS = new Map([
  ['filter', 0],
  ['flatMap', 0],
  ['forEach', 0],
  ['map', 0],
  ['some', 0],
  ['every', 0],
  ['reduce', 1],
]);

/**
 * The innermost loop or function around `node`, or else the file. A constant that is declared in
 * there has a new value each time `node` runs.
 */
export function runOf(source: Source, node: TSESTree.Node): TSESTree.Node {
  const repeats = (outer: TSESTree.Node) =>
    isFunction(outer) || (isLoop(outer) && !('right' in outer && contains(outer.right, node)));
  return ancestorsOf(node).find(repeats) ?? source.ast;
}

/** The loop over a list in whose body `node` directly stands. */
export function loopAround(source: Source, node: TSESTree.Node): ListLoop | undefined {
  const run = runOf(source, node);
  if (run.type === 'ForOfStatement' && run.left.type === 'VariableDeclaration') {
    return { node: run, list: run.right, item: run.left.declarations[0].id };
  }
  if (!isFunction(run)) return undefined;
  const call = asMethodCall(run.parent);
  const position = call?.args[0] === run ? ITEM_PARAMETERS.get(call.name) : undefined;
  const item = position === undefined ? undefined : run.params[position];
  return call && item && { node: call.node, list: call.receiver, item };
}

/** The loop of which `value` is the current item, be it a loop variable or `list[index]`. */
export function loopYielding(
  source: Source,
  value: TSESTree.Node,
): Omit<ListLoop, 'item'> | undefined {
  const loop = loopAround(source, value);
  if (loop) return refersTo(source, value, loop.item) ? loop : undefined;
  const run = runOf(source, value);
  const element = unwrap(localValue(source, value, run));
  if (run.type !== 'ForStatement' || element.type !== 'MemberExpression') return undefined;
  const [index] = element.computed ? (variableOf(source, element.property)?.identifiers ?? []) : [];
  return index && run.init && contains(run.init, index)
    ? { node: run, list: element.object }
    : undefined;
}
