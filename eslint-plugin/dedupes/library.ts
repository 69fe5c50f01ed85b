import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality } from '../libraries/functions.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import { plainFunctionOf } from '../syntax/functions.ts';
import { isNullish, plainElements } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { givenKey, type Comparison, type Dedupe } from './dedupe.ts';
import { readTest } from './predicate.ts';

/** These ask whether an item is present, and identity is a fair way to ask that. */
const MEMBERSHIP_FUNCTIONS = [
  'UniqueSet',
  'intersectionOf',
  'differenceOf',
  'symmetricDifferenceOf',
];

export function asLibraryDedupe(source: Source, call: LibraryCall): Dedupe | undefined {
  if (call.library === OWN_PACKAGE) return asOwnDedupe(source, call);
  const { node, name, lists, criterion, method, rest, misuse } = call;
  const hidesCriterion = method.over !== 'lists' && lists[0]?.type === 'SpreadElement';
  // A misused call is a fault of its own, which `no-misused-uniq` reports.
  if (misuse || rest.length > 0 || hidesCriterion) return undefined;
  const comparison =
    criterion && method.by === 'comparator'
      ? comparatorComparison(source, criterion)
      : keyComparison(source, criterion ? [criterion] : []);
  return { form: 'library', node, name, lists, comparison, call };
}

function comparatorComparison(source: Source, comparator: TSESTree.Node): Comparison {
  if (isDeepEquality(source, comparator)) return { by: 'deep-equality' };
  const fn = plainFunctionOf(source, comparator);
  const [first, second, third] = fn?.params ?? [];
  if (!fn || !first || !second || third) return { by: 'comparator' };
  const { comparison } = readTest(source, fn, [first, second]);
  // `(a, b) => a === b` states that identity is meant.
  return comparison.by === 'item' ? { by: 'comparator' } : comparison;
}

function keyComparison(source: Source, parts: readonly TSESTree.Node[]): Comparison {
  const hasNoKey = parts.every((part) => isNullish(source, part));
  return hasNoKey ? { by: 'item' } : { by: 'keys', keys: parts.map(givenKey) };
}

function asOwnDedupe(source: Source, call: LibraryCall): Dedupe | undefined {
  const { node, name, method, criterion, rest } = call;
  const [items] = call.lists;
  const hasOnlyOptions = criterion && valueOf(source, criterion).type === 'ObjectExpression';
  const [by, options] = hasOnlyOptions ? [undefined, criterion] : [criterion, rest[0]];
  if (!items || items.type === 'SpreadElement') return undefined;
  if (options && mayHoldEquals(valueOf(source, options))) return undefined;

  const comparison = keyComparison(source, by ? (plainElements(valueOf(source, by)) ?? [by]) : []);
  if (comparison.by === 'item' && MEMBERSHIP_FUNCTIONS.includes(name)) return undefined;
  const lists = method.over === 'lists' ? listsIn(items) : [items];
  return { form: 'library', node, name, lists, comparison, call, options };
}

function mayHoldEquals(options: TSESTree.Node): boolean {
  return (
    options.type !== 'ObjectExpression' ||
    options.properties.some(
      (option) => option.type !== 'Property' || (getPropertyName(option) ?? 'equals') === 'equals',
    )
  );
}

function listsIn(lists: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(lists);
  return node.type === 'ArrayExpression' ? node.elements.filter((list) => list !== null) : [];
}
