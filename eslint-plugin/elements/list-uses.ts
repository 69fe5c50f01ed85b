import type { TSESTree } from '@typescript-eslint/utils';
import { readsOf, type Source, type Variable } from '../syntax/bindings.ts';
import { memberOn, memberRead, methodCallOn, type MethodCall } from '../syntax/calls.ts';

const OVERWRITING_METHODS = ['splice', 'fill', 'copyWithin'];

/** The call `list.push(...)` or `list.unshift(...)`, if that is how `list` is used. */
export function additionTo(list: TSESTree.Node): MethodCall | undefined {
  const call = methodCallOn(list);
  return call?.name === 'push' || call?.name === 'unshift' ? call : undefined;
}

/** Whether this use of `list` puts other items in the place of its own. */
export function isOverwritten(list: TSESTree.Node): boolean {
  const member = memberOn(list);
  const isAssigned =
    member?.parent.type === 'AssignmentExpression' && member.parent.left === member;
  return isAssigned || OVERWRITING_METHODS.includes(methodCallOn(list)?.name ?? '');
}

/** Whether other code than `use`, or an earlier run of it, can have seen the items of a list. */
export function isShared(source: Source, list: Variable, use: TSESTree.Node): boolean {
  const { variableScope } = list.scope;
  const outlivesUse =
    variableScope.block.type === 'Program' && source.getScope(use).variableScope !== variableScope;
  const isExported = list.defs[0]?.parent?.parent.type === 'ExportNamedDeclaration';
  const seesItems = (read: TSESTree.Node) =>
    read !== use && !additionTo(read) && memberRead(read) !== 'length';
  return outlivesUse || isExported || readsOf(list).some(seesItems);
}
