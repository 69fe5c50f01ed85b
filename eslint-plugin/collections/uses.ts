import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import type { Source } from '../syntax/bindings.ts';
import { memberOn, memberRead, methodCallOn, type MethodCall } from '../syntax/calls.ts';
import { isIterated } from './iteration.ts';

/**
 * What one use does with a Set or a Map. One that `leaves` hands it to code that we do not follow,
 * and `other` is any member that has no role here, such as `union`.
 */
type Role = 'adds' | 'asks' | 'removes' | 'lists' | 'clears' | 'leaves' | 'other';

const ROLES = new Map<string, Role>([
  ['add', 'adds'],
  ['set', 'adds'],
  ['has', 'asks'],
  ['get', 'asks'],
  ['delete', 'removes'],
  ['clear', 'clears'],
  ['size', 'lists'],
  ['keys', 'lists'],
  ['values', 'lists'],
  ['entries', 'lists'],
  ['forEach', 'lists'],
]);

export function roleOf(source: Source, use: TSESTree.Node): Role {
  if (isIterated(source, use) || isSizeTaken(use)) return 'lists';
  return memberOn(use) ? (ROLES.get(memberRead(use) ?? '') ?? 'other') : 'leaves';
}

/** Whether `set` stands in `const { size } = set`. */
export function isSizeTaken({ parent }: TSESTree.Node): boolean {
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return false;
  return parent.id.properties.every((part) => 'key' in part && getPropertyName(part) === 'size');
}

/** The calls of these methods among the uses of a collection. */
export function callsOf(uses: readonly TSESTree.Node[], names: readonly string[]): MethodCall[] {
  return uses.flatMap((use) => methodCallOn(use) ?? []).filter(({ name }) => names.includes(name));
}

export function pushesAmong(uses: readonly TSESTree.Node[]): MethodCall[] {
  return callsOf(uses, ['push', 'unshift']);
}

/** Whether this use of `list` puts other items in the place of its own. */
export function isOverwritten(list: TSESTree.Node): boolean {
  const member = memberOn(list);
  const isAssigned =
    member?.parent.type === 'AssignmentExpression' && member.parent.left === member;
  return isAssigned || callsOf([list], ['splice', 'fill', 'copyWithin']).length > 0;
}
