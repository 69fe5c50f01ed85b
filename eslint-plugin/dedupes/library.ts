import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { keepsItsType } from '../elements/item-types.ts';
import { arrayCode } from '../fixes/code.ts';
import type { Rewrite } from '../fixes/rewrite.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality } from '../libraries/functions.ts';
import { OWN_PACKAGE } from '../libraries/modules.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { isNullish, plainElements } from '../syntax/literals.ts';
import { contains } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { Comparison, Dedupe } from './dedupe.ts';
import { isDeepComparison } from './predicate.ts';

const FUNCTION_OVER = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' };

/** These ask whether an item is present, and identity is a fair way to ask that. */
const MEMBERSHIP_FUNCTIONS = ['UniqueSet', 'intersectionOf', 'differenceOf'];

export function asLibraryDedupe(source: Source, call: LibraryCall): Dedupe | undefined {
  if (call.library === OWN_PACKAGE) return asOwnDedupe(source, call);
  const { node, name, lists, criterion, method, rest } = call;
  const hidesCriterion = method.over !== 'lists' && lists[0]?.type === 'SpreadElement';
  // Surplus arguments are a fault of their own, which `no-misused-uniq` reports.
  if (rest.length > 0 || hidesCriterion) return undefined;
  return {
    form: 'library',
    node,
    name,
    lists,
    comparison:
      criterion && method.by === 'comparator'
        ? comparatorComparison(source, criterion)
        : keyComparison(source, criterion, (key) => [key]),
    get rewrite() {
      return rewriteLibraryCall(source, call);
    },
  };
}

/** Spells another library's call with the function of this package that does the same. */
export function rewriteLibraryCall(
  source: Source,
  { node, method, lists, isStep }: LibraryCall,
): Rewrite | undefined {
  if (isStep || lists.length === 0 || !keepsItsType(source, node, lists)) return undefined;
  const items = method.over === 'lists' ? arrayCode(lists.map((list) => [list])) : lists;
  return { node, callee: [{ ownExport: FUNCTION_OVER[method.over] }], items };
}

function comparatorComparison(source: Source, comparator: TSESTree.Node): Comparison {
  const fn = plainFunctionOf(source, comparator);
  const test = fn?.params.length === 2 && soleResult(fn);
  const isDeep = test
    ? isDeepComparison(source, test, fn.params)
    : isDeepEquality(source, comparator);
  return isDeep ? { by: 'deep-equality' } : { by: 'comparator', code: [comparator] };
}

function keyComparison(
  source: Source,
  by: TSESTree.Node | undefined,
  partsOf: (by: TSESTree.Node) => TSESTree.Node[],
): Comparison {
  if (!by || isNullish(source, by)) return { by: 'item' };
  return { by: 'keys', keys: partsOf(by).map((node) => ({ node })) };
}

function asOwnDedupe(source: Source, call: LibraryCall): Dedupe | undefined {
  const { node, name, method, criterion, rest } = call;
  const [items] = call.lists;
  const hasOnlyOptions = criterion && valueOf(source, criterion).type === 'ObjectExpression';
  const [by, options] = hasOnlyOptions ? [undefined, criterion] : [criterion, rest[0]];
  const givenOptions = options ? optionsWithoutEquals(valueOf(source, options)) : [];
  if (!items || items.type === 'SpreadElement' || !givenOptions) return undefined;

  const comparison = keyComparison(
    source,
    by,
    (key) => plainElements(valueOf(source, key)) ?? [key],
  );
  if (comparison.by === 'item' && MEMBERSHIP_FUNCTIONS.includes(name)) return undefined;

  const callee = node.type === 'NewExpression' ? ['new ', node.callee] : [node.callee];
  const hasKeysInPlace =
    comparison.by !== 'keys' || comparison.keys.every((key) => contains(node, key.node));
  const isEditable =
    hasKeysInPlace && !node.typeArguments && (!options || options.type === 'ObjectExpression');
  return {
    form: 'library',
    node,
    name,
    lists: method.over === 'lists' ? listsIn(items) : [items],
    comparison,
    rewrite: isEditable ? { node, callee, items: [items], givenOptions } : undefined,
  };
}

/** The options, if it is plain to see that `equals` is not among them. */
function optionsWithoutEquals(options: TSESTree.Node): TSESTree.Property[] | undefined {
  if (options.type !== 'ObjectExpression') return undefined;
  const isOther = (option: TSESTree.Node): option is TSESTree.Property =>
    option.type === 'Property' && (getPropertyName(option) ?? 'equals') !== 'equals';
  const properties: TSESTree.Node[] = options.properties;
  return properties.every(isOther) ? properties : undefined;
}

function listsIn(lists: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(lists);
  return node.type === 'ArrayExpression' ? node.elements.filter((list) => list !== null) : [];
}
