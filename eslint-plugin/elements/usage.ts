/** What the code does with the items of a list, which shows what they are where no type does. */
import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { placeOf, placeTaking, spelledAs } from '../collections/places.ts';
import { asListStep, joinedLists } from '../libraries/list-steps.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { readsOfState } from '../libraries/state.ts';
import { readsOf, valueOf, variableOf, type Source } from '../syntax/bindings.ts';
import {
  asMapping,
  asMethodCall,
  callTaking,
  memberOn,
  memberRead,
  methodCallOn,
} from '../syntax/calls.ts';
import { functionOf } from '../syntax/functions.ts';
import { stringValue } from '../syntax/literals.ts';
import { withWrappers } from '../syntax/wrappers.ts';

export interface Usage {
  /** The fields that are read from an item and the methods that are called on it, but a string's own. */
  readonly fields: readonly string[];
  readonly methods: readonly string[];
  /** Whether code asks what kind an item is, so that the list may hold primitives too. */
  readonly isMixed: boolean;
  /** Whether they were brought together from several lists or owners, each with copies of its own. */
  readonly isGathered: boolean;
}

const VISITING =
  /^(?:map|flatMap|forEach|each|filter|find(?:Index|Last)?|some|every|sort|toSorted|(?:sort|order|key|group)By)$/;

/** Follows the items of a dedupe both ways: where its result goes, and what else reads its lists. */
export function usageOf(
  source: Source,
  result: TSESTree.Node,
  inputs: readonly TSESTree.Node[],
): Usage {
  const parts = inputs.flatMap(joinedLists);
  const siblings = parts.flatMap((list) => readsLike(source, list));
  const lists = new Set([result, ...siblings]);
  for (const list of lists) {
    for (const next of listsMadeOf(source, list)) lists.add(next);
  }
  const takers = [...lists].flatMap((list) => takersOfItems(source, list));
  const items = takers.flatMap((taker) => {
    const variable = variableOf(source, taker);
    return variable ? readsOf(variable) : taker;
  });
  const isOwn = (name: string) =>
    !(name in String.prototype || name in Number.prototype || /^\d+$/.test(name));
  return {
    fields: items
      .flatMap((item) => (methodCallOn(item) ? [] : fieldsTakenBy(source, item)))
      .filter(isOwn),
    methods: items.flatMap((item) => methodCallOn(item)?.name ?? []).filter(isOwn),
    isMixed: items.some(
      ({ parent }) =>
        !!parent && 'operator' in parent && ['typeof', 'instanceof'].includes(parent.operator),
    ),
    isGathered:
      parts.length > 1 || parts.some((list) => isGathering(source, valueOf(source, list))),
  };
}

function isGathering(source: Source, list: TSESTree.Node): boolean {
  const step = list.type === 'CallExpression' ? asListStep(source, list) : undefined;
  return joinedLists(list).length > 1 || (!!step && step.does !== 'select');
}

/** The reads of the same variable or field. The entries of a table may each hold another kind. */
function readsLike(source: Source, list: TSESTree.Node): readonly TSESTree.Node[] {
  const isEntry =
    (list.type === 'MemberExpression' && list.computed) || asMethodCall(list)?.name === 'get';
  return isEntry ? [] : spelledAs(source, placeOf(source, list), list).reads;
}

/** The expressions that hold the items of `list` next. */
function listsMadeOf(source: Source, list: TSESTree.Node): readonly TSESTree.Node[] {
  const { parent } = withWrappers(list);
  switch (parent?.type) {
    case 'SpreadElement':
      return parent.parent.type === 'ArrayExpression' ? [parent.parent] : [];
    case 'AssignmentExpression':
      return readsLike(source, parent.left);
    case 'VariableDeclarator':
    case 'Property':
      return placeTaking(source, list).reads;
    case 'ReturnStatement':
      return readsOfUpdated(source, source.getScope(list).variableScope.block);
    case 'ArrowFunctionExpression':
      return readsOfUpdated(source, parent);
    default: {
      const call = methodCallOn(list)?.node ?? callTaking(list);
      const does = call?.type === 'CallExpression' ? asListStep(source, call)?.does : undefined;
      return call && (does === 'select' || does === 'join') ? [call] : readsOfUpdated(source, list);
    }
  }
}

/** The reads of the state that `setRows(update)` changes. */
function readsOfUpdated(source: Source, update: TSESTree.Node): TSESTree.Node[] {
  const call = callTaking(update);
  return call ? readsOfState(source, call.callee) : [];
}

/** The parameters, patterns, paths and expressions that stand for one item of `list`. */
function takersOfItems(source: Source, list: TSESTree.Node): TSESTree.Node[] {
  const { parent } = withWrappers(list);
  if (parent?.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration') {
    return [parent.left.declarations[0].id];
  }
  const member = memberOn(list);
  if (member?.computed) return [member];
  const mapping = parent && asMapping(source, parent);
  if (mapping?.list === list) return functionOf(source, mapping.mapper)?.params.slice(0, 1) ?? [];
  const method = methodCallOn(list);
  const call = method ? undefined : callTaking(list);
  const name = method?.name ?? (call && resolveBinding(source, call.callee)?.name) ?? '';
  const visitor = method ? method.args[0] : call?.arguments[1];
  if (!visitor || !VISITING.test(name)) return [];
  return visitor.type === 'Literal'
    ? [visitor]
    : (functionOf(source, visitor)?.params.slice(0, 1) ?? []);
}

function fieldsTakenBy(source: Source, item: TSESTree.Node): string[] {
  if (item.type === 'ObjectPattern') {
    return item.properties.flatMap((part) => ('key' in part ? getPropertyName(part) : null) ?? []);
  }
  const name = item.type === 'Literal' ? stringValue(source, item) : memberRead(item);
  return name === undefined ? [] : [name];
}
