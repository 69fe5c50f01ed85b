import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { comparisonOfTest, givenKey, type Comparison } from '../analysis/comparisons.ts';
import { isNullish, valueOf } from '../ast/bindings.ts';
import type { Call } from '../ast/calls.ts';
import { fieldsOf, plainElements, unwrap } from '../ast/expressions.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import type { Node } from '../ast/tree.ts';
import { asLibraryCall, type LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality, isOwnExport } from '../libraries/resolve.ts';
import type { Dedupe } from './dedupe.ts';

/** These ask whether an item is present, and identity is a fair way to ask that. */
const MEMBERSHIP_FUNCTIONS = [
  'UniqueSet',
  'intersectionOf',
  'differenceOf',
  'symmetricDifferenceOf',
];

/** Recognises a call such as `uniqBy(rows, 'id')`. A misused one is a fault of its own, and no dedupe. */
export function asLibraryDedupe(site: Call): Dedupe | undefined {
  const call = asLibraryCall(site);
  if (!call || call.misuse) return undefined;
  if (call.library === OWN_PACKAGE) return asOwnDedupe(call);
  const { node, name, lists, method, rest } = call;
  const hidesCriterion = method.over !== 'lists' && lists[0]?.type === 'SpreadElement';
  if (rest.length > 0 || hidesCriterion) return undefined;
  return { form: 'library', node, name, lists, comparison: comparisonOf(call), call };
}

function comparisonOf({ library, method, criterion }: LibraryCall): Comparison {
  const node = criterion && !isNullish(criterion) ? criterion : undefined;
  // radash remembers what it has seen in a plain object.
  if (library === 'radash') return { by: 'text', key: node && givenKey(node) };
  if (!node) return { by: 'item' };
  if (method.by !== 'comparator') {
    return { by: 'keys', keys: [{ ...givenKey(node), isUnsplit: library === 'underscore' }] };
  }
  if (isDeepEquality(node)) return { by: 'deep-equality' };
  const fn = plainFunctionOf(node);
  const [first, second, third] = fn?.params ?? [];
  const comparison = fn && first && second && !third && comparisonOfTest(fn, [first, second]);
  // `(a, b) => a === b` states that identity is meant.
  return comparison && comparison.by !== 'item' ? comparison : { by: 'comparator' };
}

/** The arguments of a function of this package, after its items. */
interface OwnArguments {
  readonly by: Node | undefined;
  readonly options: Node | undefined;
  /** The parts of `anyOf(...)`, if that is the key. */
  readonly anyOf: readonly Node[] | undefined;
}

export function ownArguments({ criterion, rest }: LibraryCall): OwnArguments {
  const value = criterion && valueOf(criterion);
  if (value?.type === 'ObjectExpression')
    return { by: undefined, options: criterion, anyOf: undefined };
  const isAnyOf = value?.type === 'CallExpression' && isOwnExport(value.callee, 'anyOf');
  const by = criterion && !isNullish(criterion) ? criterion : undefined;
  return { by, options: rest[0], anyOf: isAnyOf ? value.arguments : undefined };
}

/** Whether options have this one, or may have it as they are out of sight. */
export function mayHoldOption(options: Node | undefined, name: string): boolean {
  const literal = options && valueOf(options);
  if (literal?.type !== 'ObjectExpression') return literal !== undefined;
  const { values, isOpen } = fieldsOf(literal);
  return isOpen || values.has(name);
}

function asOwnDedupe(call: LibraryCall): Dedupe | undefined {
  const { node, name, method } = call;
  const [items] = call.lists;
  const { by, options, anyOf } = ownArguments(call);
  if (!items || items.type === 'SpreadElement' || mayHoldOption(options, 'equals'))
    return undefined;
  if (!by && MEMBERSHIP_FUNCTIONS.includes(name)) return undefined;
  const keys = (anyOf ?? (by ? [by] : []))
    .flatMap((part) => plainElements(valueOf(part)) ?? part)
    .filter(({ type }) => type !== 'SpreadElement')
    .map(givenKey);
  const lists = method.over === 'lists' ? listsIn(unwrap(items)) : [items];
  return {
    form: 'library',
    node,
    name,
    lists,
    comparison: by ? { by: 'keys', keys } : { by: 'item' },
    call,
  };
}

function listsIn(lists: Node): Node[] {
  return lists.type === 'ArrayExpression' ? lists.elements.filter((list) => list !== null) : [];
}
