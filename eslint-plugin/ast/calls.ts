import type { TSESTree } from '@typescript-eslint/utils';
import { typeArgumentsOf } from './annotations.ts';
import { isGlobal } from './bindings.ts';
import { isCallee, nameOf, unwrap, withWrappers } from './expressions.ts';
import type { Node } from './tree.ts';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

export interface MethodCall {
  readonly node: TSESTree.CallExpression;
  readonly receiver: Node;
  readonly name: string;
  readonly args: readonly Node[];
}

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

/** Takes `receiver.name(...args)` apart. */
export function asMethodCall(expression: Node): MethodCall | undefined {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const name = nameOf(callee);
  if (callee.type !== 'MemberExpression' || name === undefined) return undefined;
  return { node, receiver: callee.object, name, args: node.arguments };
}

/** The access `node.member`, if that is how `node` is used. */
export function memberOn(node: Node): TSESTree.MemberExpression | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === 'MemberExpression' && parent.object === outer ? parent : undefined;
}

/** The call `node.method(...)`, if that is how `node` is used. */
export function methodCallOn(node: Node): MethodCall | undefined {
  const member = memberOn(node);
  const call = member && isCallee(member) ? withWrappers(member).parent : undefined;
  return call && asMethodCall(call);
}

/** The call that has `node` among its arguments. */
export function callTaking(node: Node): Call | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent && isCall(parent) && parent.callee !== outer ? parent : undefined;
}

/** The arguments of a call to the built-in at `path`. None, if `node` is anything else. */
export function argumentsTo(node: Node, path: string): Node[] {
  return node.type === 'CallExpression' && isGlobal(node.callee, path) ? node.arguments : [];
}

/** Takes `list.map(mapper)` or `Array.from(list, mapper)` apart. */
export function asMapping(node: Node): { list: Node; mapper: Node } | undefined {
  const call = asMethodCall(node);
  const [first, second] = call?.args ?? [];
  if (!call || !first) return undefined;
  if (!second) return call.name === 'map' ? { list: call.receiver, mapper: first } : undefined;
  return isGlobal(call.node.callee, 'Array.from') ? { list: first, mapper: second } : undefined;
}

/** The `[...node]` or `Array.from(node)` around `node`. */
export function arrayCopyOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.type === 'SpreadElement') {
    const array = parent.parent;
    return array.type === 'ArrayExpression' && array.elements.length === 1 ? array : undefined;
  }
  const isCopy = parent && argumentsTo(parent, 'Array.from').length === 1;
  return isCopy && !typeArgumentsOf(parent) ? parent : undefined;
}

/** The `reduce` of which `node` is the callback. */
export function reduceCalling(node: Node | undefined): MethodCall | undefined {
  const call = node?.parent && asMethodCall(node.parent);
  return call?.name === 'reduce' && call.args[0] === node ? call : undefined;
}
