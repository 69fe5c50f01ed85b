import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import type { Source } from './bindings.ts';
import { isGlobal } from './globals.ts';
import { unwrap, withWrappers } from './wrappers.ts';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

export interface MethodCall {
  readonly node: TSESTree.CallExpression;
  readonly receiver: TSESTree.Expression;
  readonly name: string;
  readonly args: readonly TSESTree.CallExpressionArgument[];
}

export function isCall(node: TSESTree.Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

/** The last name in `name` or `owner.name`. */
export function calledName(callee: TSESTree.Node): string | null {
  if (callee.type === 'Identifier') return callee.name;
  return callee.type === 'MemberExpression' ? getPropertyName(callee) : null;
}

/** Takes `receiver.name(...args)` apart. */
export function asMethodCall(expression: TSESTree.Node): MethodCall | undefined {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const name = getPropertyName(callee);
  return name === null ? undefined : { node, receiver: callee.object, name, args: node.arguments };
}

/** The access `node.member`, if that is how `node` is used. */
export function memberOn(node: TSESTree.Node): TSESTree.MemberExpression | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === 'MemberExpression' && parent.object === outer ? parent : undefined;
}

/** The name in `node.name`, if that is how `node` is used. */
export function memberRead(node: TSESTree.Node): string | undefined {
  const member = memberOn(node);
  return (member && getPropertyName(member)) ?? undefined;
}

/** The call `node.method(...)`, if that is how `node` is used. */
export function methodCallOn(node: TSESTree.Node): MethodCall | undefined {
  const member = memberOn(node);
  const isCalled = member?.parent.type === 'CallExpression' && member.parent.callee === member;
  return isCalled ? asMethodCall(member.parent) : undefined;
}

/** The call that has `node` among its arguments. */
export function callTaking(node: TSESTree.Node): Call | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent && isCall(parent) && parent.callee !== outer ? parent : undefined;
}

/** The arguments of a call to the built-in at `path`. None, if `node` is anything else. */
export function argumentsTo(source: Source, node: TSESTree.Node, path: string): TSESTree.Node[] {
  return node.type === 'CallExpression' && isGlobal(source, node.callee, path)
    ? node.arguments
    : [];
}

/** Takes `list.map(mapper)` or `Array.from(list, mapper)` apart. */
export function asMapping(
  source: Source,
  expression: TSESTree.Node,
): { list: TSESTree.Node; mapper: TSESTree.Node } | undefined {
  const call = asMethodCall(expression);
  if (!call) return undefined;
  const [first, second] = call.args;
  if (first && second && isGlobal(source, call.node.callee, 'Array.from')) {
    return { list: first, mapper: second };
  }
  return call.name === 'map' && first && !second
    ? { list: call.receiver, mapper: first }
    : undefined;
}
