import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { localValue, refersTo, variableOf } from './bindings.ts';
import { asMapping, asMethodCall } from './calls.ts';
import { enclosingLoopOrFunction } from './control-flow.ts';
import { nameOf, unwrap } from './expressions.ts';
import type { File } from './file.ts';
import { contains, type Node } from './tree.ts';

/** A loop over a list: a `for`, or a call such as `list.forEach((item) => ...)`. */
export interface ListLoop {
  readonly node: Node;
  readonly list: Node;
  /** The variable or pattern that takes each item. */
  readonly item: Node;
}

/** Methods of arrays, and their namesakes in libraries, whose callback gets each item first. */
const VISITS_ITEMS =
  /^(?:map|flatMap|forEach|each|filter|find(?:Last)?(?:Index)?|some|every|sort|toSorted|(?:sort|order|key|group|uniq|unique)By)$/;

/** The loop over a list in whose body `node` directly stands. */
export function loopAround(file: File, node: Node): ListLoop | undefined {
  return asListLoop(file, enclosingLoopOrFunction(node));
}

/** Reads a `for` statement, or the callback of a call, as a loop over a list. */
export function asListLoop(file: File, body: Node): ListLoop | undefined {
  if (body.type === 'ForOfStatement' && body.left.type === 'VariableDeclaration') {
    return { node: body, list: body.right, item: body.left.declarations[0].id };
  }
  if (body.type === 'ForStatement') return countingLoop(file, body);
  if (!isFunction(body) || body.parent.type !== 'CallExpression') return undefined;
  const node = body.parent;
  const name = nameOf(unwrap(node.callee)) ?? '';
  const isVisitor = VISITS_ITEMS.test(name) || asMapping(file, node) !== undefined;
  const item = name === 'reduce' ? body.params[1] : isVisitor && body.params[0];
  const [first, second] = node.arguments;
  // A library's function, such as `_.each(list, callback)`, takes the list as an argument.
  const list = first === body ? asMethodCall(node)?.receiver : second === body && first;
  return item && list ? { node, list, item } : undefined;
}

/** A `for` whose body begins with `const item = list[index]`. */
function countingLoop(file: File, node: TSESTree.ForStatement): ListLoop | undefined {
  const [first] = node.body.type === 'BlockStatement' ? node.body.body : [];
  const [declared] = first?.type === 'VariableDeclaration' ? first.declarations : [];
  const list = declared?.init && listIndexedBy(file, node, unwrap(declared.init));
  return list ? { node, list, item: declared.id } : undefined;
}

function listIndexedBy(file: File, { init }: TSESTree.ForStatement, entry: Node): Node | undefined {
  if (entry.type !== 'MemberExpression' || !entry.computed || !init) return undefined;
  const counters = variableOf(file, entry.property)?.identifiers ?? [];
  return counters.some((counter) => contains(init, counter)) ? entry.object : undefined;
}

/** The loop of which `value` is the current item, be it a loop variable or `list[index]`. */
export function loopYielding(file: File, value: Node): Omit<ListLoop, 'item'> | undefined {
  const loop = loopAround(file, value);
  if (loop && refersTo(file, value, loop.item)) return loop;
  const node = enclosingLoopOrFunction(value);
  const list = node.type === 'ForStatement' && listIndexedBy(file, node, localValue(file, value));
  return list ? { node, list } : undefined;
}
