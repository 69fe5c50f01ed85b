import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { valueOf, variableOf } from './bindings.ts';
import { resultsOf, type FunctionNode } from './control-flow.ts';
import { fieldsOf, nameOf } from './expressions.ts';
import { memoised, type File } from './file.ts';
import { slotOf, staticSlot, type Write } from './slots.ts';
import { nodesIn, type Node } from './tree.ts';

/** The function that `node` is, or names in this file. */
export function functionOf(file: File, node: Node | undefined): FunctionNode | undefined {
  const value = node && valueOf(file, node);
  const named = value?.type === 'MemberExpression' ? methodOf(file, value) : value;
  return named && isFunction(named) ? named : undefined;
}

/** What `this.name` or `Owner.name` stands for, where the class or object is in this file. */
function methodOf(file: File, member: TSESTree.MemberExpression): Node | undefined {
  const name = nameOf(member);
  if (name === undefined) return undefined;
  const owner = valueOf(file, member.object);
  if (owner.type === 'ObjectExpression') return fieldsOf(file, owner).values.get(name);
  if (owner.type === 'ThisExpression') return slotOf(file, member)?.writes.find(isMethod)?.value;
  const [declared] = variableOf(file, owner)?.defs ?? [];
  const slot = declared?.type === 'ClassName' && staticSlot(file, declared.node.body, name);
  return slot ? slot.writes.find(isMethod)?.value : undefined;
}

/** The signature of an overload has no body, and so is no function. */
function isMethod({ value }: Write): boolean {
  return isFunction(value);
}

/** The same, unless it is async or a generator, whose callers never get what it returns. */
export function plainFunctionOf(file: File, node: Node | undefined): FunctionNode | undefined {
  const fn = functionOf(file, node);
  return fn?.async || fn?.generator ? undefined : fn;
}

/** Whether every call gives `undefined`. A function that throws may be a stub that is never called. */
export const returnsNothing = memoised(
  (file, fn: FunctionNode) =>
    resultsOf(file, fn).length === 0 &&
    !nodesIn(file, fn).some(({ type }) => type === 'ThrowStatement'),
);
