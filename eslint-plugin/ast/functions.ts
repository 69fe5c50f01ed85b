import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { valueOf, variableOf } from './bindings.ts';
import { resultsOf, type FunctionNode } from './control-flow.ts';
import { fieldsOf, nameOf } from './expressions.ts';
import { slotOf, staticSlot, type Write } from './slots.ts';
import { memoised, nodesIn, type Node } from './tree.ts';

/** The function that `node` is, or names in this file. */
export function functionOf(node: Node | undefined): FunctionNode | undefined {
  const value = node && valueOf(node);
  const named = value?.type === 'MemberExpression' ? methodOf(value) : value;
  return named && isFunction(named) ? named : undefined;
}

/** What `this.name` or `Owner.name` stands for, where the class or object is in this file. */
function methodOf(member: TSESTree.MemberExpression): Node | undefined {
  const name = nameOf(member);
  if (name === undefined) return undefined;
  const owner = valueOf(member.object);
  if (owner.type === 'ObjectExpression') return fieldsOf(owner).values.get(name);
  if (owner.type === 'ThisExpression') return slotOf(member)?.writes.find(isMethod)?.value;
  const [declared] = variableOf(owner)?.defs ?? [];
  const slot = declared?.type === 'ClassName' && staticSlot(declared.node.body, name);
  return slot ? slot.writes.find(isMethod)?.value : undefined;
}

/** The signature of an overload has no body, and so is no function. */
function isMethod({ value }: Write): boolean {
  return isFunction(value);
}

/** The same, unless it is async or a generator, whose callers never get what it returns. */
export function plainFunctionOf(node: Node | undefined): FunctionNode | undefined {
  const fn = functionOf(node);
  return fn?.async || fn?.generator ? undefined : fn;
}

/** Whether every call gives `undefined`. A function that throws may be a stub that is never called. */
export const returnsNothing = memoised(
  (fn: FunctionNode) =>
    resultsOf(fn).length === 0 && !nodesIn(fn).some(({ type }) => type === 'ThrowStatement'),
);
