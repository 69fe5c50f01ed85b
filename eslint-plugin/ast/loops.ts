import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { localValue, refersTo, variableOf } from './bindings.ts';
import { asMapping, asMethodCall } from './calls.ts';
import { enclosingLoopOrFunction } from './control-flow.ts';
import { nameOf, unwrap } from './expressions.ts';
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
export function loopAround(node: Node): ListLoop | undefined {
  return asListLoop(enclosingLoopOrFunction(node));
}

/** Reads a `for` statement, or the callback of a call, as a loop over a list. */
export function asListLoop(body: Node): ListLoop | undefined {
  if (body.type === 'ForOfStatement' && body.left.type === 'VariableDeclaration') {
    return { node: body, list: body.right, item: body.left.declarations[0].id };
  }
  if (body.type === 'ForStatement') return countingLoop(body);
  if (!isFunction(body) || body.parent.type !== 'CallExpression') return undefined;
  const node = body.parent;
  const name = nameOf(unwrap(node.callee)) ?? '';
  const isVisitor = VISITS_ITEMS.test(name) || asMapping(node) !== undefined;
  const item = name === 'reduce' ? body.params[1] : isVisitor && body.params[0];
  const [first, second] = node.arguments;
  // A library's function, such as `_.each(list, callback)`, takes the list as an argument.
  const list = first === body ? asMethodCall(node)?.receiver : second === body && first;
  return item && list ? { node, list, item } : undefined;
}

/** A `for` whose body begins with `const item = list[index]`. */
function countingLoop(node: TSESTree.ForStatement): ListLoop | undefined {
  const [first] = node.body.type === 'BlockStatement' ? node.body.body : [];
  const [declared] = first?.type === 'VariableDeclaration' ? first.declarations : [];
  const list = declared?.init && listIndexedBy(node, unwrap(declared.init));
  return list ? { node, list, item: declared.id } : undefined;
}

function listIndexedBy({ init }: TSESTree.ForStatement, entry: Node): Node | undefined {
  if (entry.type !== 'MemberExpression' || !entry.computed || !init) return undefined;
  const counters = variableOf(entry.property)?.identifiers ?? [];
  return counters.some((counter) => contains(init, counter)) ? entry.object : undefined;
}

/** The loop of which `value` is the current item, be it a loop variable or `list[index]`. */
export function loopYielding(value: Node): Omit<ListLoop, 'item'> | undefined {
  const loop = loopAround(value);
  if (loop && refersTo(value, loop.item)) return loop;
  const node = enclosingLoopOrFunction(value);
  const list = node.type === 'ForStatement' && listIndexedBy(node, localValue(value));
  return list ? { node, list } : undefined;
}
