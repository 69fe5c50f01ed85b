import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf } from '../collections/kinds.ts';
import type { MisreadSet } from '../collections/set-readers.ts';
import type { Source } from '../syntax/bindings.ts';
import { memberOn } from '../syntax/calls.ts';
import { typesOf } from '../types/type-reader.ts';
import { replacing, type Replacing } from './suggestions.ts';

const COUNTERPARTS = new Map([
  ['length', 'size'],
  ['includes', 'has'],
  ['push', 'add'],
]);

/** On a copy of the Set, these would change nothing. */
const CHANGING_MEMBERS = ['pop', 'shift', 'unshift', 'splice'];

export function misreadSetSuggestions(
  source: Source,
  { kind, set, name }: MisreadSet,
): Replacing[] {
  if (kind === 'property') return [];
  if (set.parent?.type === 'ArrayExpression' && kind === 'nested')
    return [replacing(set.range, `...${source.getText(set)}`)];
  const member = kind === 'member' || kind === 'method' ? memberOn(set) : undefined;
  const isAssigned =
    member?.parent.type === 'AssignmentExpression' && member.parent.left === member;
  if (isAssigned || (member && CHANGING_MEMBERS.includes(name))) return [];
  const counterpart = member && !member.computed ? COUNTERPARTS.get(name) : undefined;
  if (member && counterpart) return [replacing(member.property.range, counterpart)];
  // Neither the keys of an array nor a Set that may be missing are what the code is after.
  if (/^(?:for\b|\{|Object\.(?:keys|entries))/.test(name) || member?.optional) return [];

  // Unlike a bracket, a name cannot be taken to continue the line before it.
  const copy = member ? `Array.from(${source.getText(set)})` : `[...${source.getText(set)}]`;
  const isShorthand = set.parent?.type === 'Property' && set.parent.shorthand;
  return [replacing(set.range, isShorthand ? `${source.getText(set)}: ${copy}` : copy)];
}

/** Offers to gather the arguments of `new Set(a, b)` in one array, with each list spread. */
export function gatheringSuggestions(source: Source, node: TSESTree.NewExpression): Replacing[] {
  const [first] = node.arguments;
  const last = node.arguments.at(-1);
  if (!first || !last || source.getCommentsInside(node).length > 0) return [];
  const parts = node.arguments.map(
    (part) => (isList(source, part) ? '...' : '') + source.getText(part),
  );
  return [replacing([first.range[0], last.range[1]], `[${parts.join(', ')}]`)];
}

function isList(source: Source, node: TSESTree.Node): boolean {
  const types = typesOf(source);
  if (
    /Literal$|^SpreadElement$|^ObjectExpression$/.test(node.type) ||
    types?.isPrimitive(types.at(node))
  )
    return false;
  return collectionKindOf(source, node) !== 'other';
}
