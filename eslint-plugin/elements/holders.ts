import type { TSESTree } from '@typescript-eslint/utils';
import { asLookup } from '../collections/lookups.ts';
import type { Place } from '../collections/places.ts';
import { readsOf, type Source, type Variable } from '../syntax/bindings.ts';
import { callTaking, memberOn, memberRead, methodCallOn } from '../syntax/calls.ts';

/** The code, other than `use`, that can see the items of a list. That may be an earlier run of it. */
export function holdersOfItems(
  source: Source,
  { reads, writes, isLocal }: Place,
  use: TSESTree.Node,
): TSESTree.Node[] {
  const declared = source.getScope(writes[0]?.target ?? use).variableScope;
  const outlivesUse =
    declared.block.type === 'Program' && source.getScope(use).variableScope !== declared;
  if (outlivesUse || !isLocal) return [source.ast];
  return reads.filter(
    (read) =>
      read !== use &&
      !['push', 'unshift', 'pop', 'shift', 'length'].includes(memberRead(read) ?? ''),
  );
}

/** The code, other than `use`, that is given the object in a variable. Its own methods may pass it on. */
export function holdersOfValue(
  source: Source,
  variable: Variable,
  use: TSESTree.Node,
  hasMethods: boolean,
): TSESTree.Node[] {
  const givesAway = (read: TSESTree.Node) =>
    memberOn(read) ? hasMethods && !!methodCallOn(read) : !isOnlyLookedAt(source, read);
  return readsOf(variable).filter((read) => read !== use && givesAway(read));
}

function isOnlyLookedAt(source: Source, read: TSESTree.Node): boolean {
  if (/^(?:IfStatement|(?:Unary|Binary)Expression)$/.test(read.parent?.type ?? '')) return true;
  const call = callTaking(read);
  return !!call && asLookup(source, call)?.sought === read;
}
