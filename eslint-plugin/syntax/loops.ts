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
  ['each', 0],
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
  if (run.type === 'ForStatement') return countingLoop(source, run);
  if (!isFunction(run)) return undefined;
  const call = asMethodCall(run.parent);
  const position = call && ITEM_PARAMETERS.get(call.name);
  const item = position === undefined ? undefined : run.params[position];
  const [first, second] = call?.args ?? [];
  // A library's function, such as `_.each(list, callback)`, takes the list as an argument.
  const list = first === run ? call?.receiver : second === run && first;
  return call && item && list ? { node: call.node, list, item } : undefined;
}

/** A `for` whose body begins with `const item = list[index]`. */
function countingLoop(source: Source, node: TSESTree.ForStatement): ListLoop | undefined {
  const [first] = node.body.type === 'BlockStatement' ? node.body.body : [];
  const [declared] = first?.type === 'VariableDeclaration' ? first.declarations : [];
  const list = declared?.init && listIndexedBy(source, node, unwrap(declared.init));
  return list ? { node, list, item: declared.id } : undefined;
}

function listIndexedBy(
  source: Source,
  loop: TSESTree.ForStatement,
  element: TSESTree.Node,
): TSESTree.Node | undefined {
  if (element.type !== 'MemberExpression' || !element.computed) return undefined;
  const [index] = variableOf(source, element.property)?.identifiers ?? [];
  return index && loop.init && contains(loop.init, index) ? element.object : undefined;
}

/** The loop of which `value` is the current item, be it a loop variable or `list[index]`. */
export function loopYielding(
  source: Source,
  value: TSESTree.Node,
): Omit<ListLoop, 'item'> | undefined {
  const loop = loopAround(source, value);
  if (loop && refersTo(source, value, loop.item)) return loop;
  const run = runOf(source, value);
  if (run.type !== 'ForStatement') return undefined;
  const list = listIndexedBy(source, run, unwrap(localValue(source, value, run)));
  return list && { node: run, list };
}
