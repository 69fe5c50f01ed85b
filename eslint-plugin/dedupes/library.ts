import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { comparisonOfTest, givenKey, type Comparison } from '../analysis/comparisons.ts';
import { isNullish, valueOf } from '../ast/bindings.ts';
import type { Call } from '../ast/calls.ts';
import { fieldsOf, plainElements, unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import type { Node } from '../ast/tree.ts';
import { asLibraryCall, type LibraryCall } from '../libraries/calls.ts';
import { isDeepEquality, isOwnExport } from '../libraries/functions.ts';
import type { Dedupe } from './dedupe.ts';

/** These ask whether an item is present, and identity is a fair way to ask that. */
const MEMBERSHIP_FUNCTIONS = [
  'UniqueSet',
  'intersectionOf',
  'differenceOf',
  'symmetricDifferenceOf',
];

/** Recognises a call such as `uniqBy(rows, 'id')`. A misused one is a fault of its own, and no dedupe. */
export function asLibraryDedupe(file: File, site: Call): Dedupe | undefined {
  const call = asLibraryCall(file, site);
  if (!call || call.misuse) return undefined;
  if (call.library === OWN_PACKAGE) return asOwnDedupe(file, call);
  const { node, name, lists, method, rest } = call;
  const hidesCriterion = method.over !== 'lists' && lists[0]?.type === 'SpreadElement';
  if (rest.length > 0 || hidesCriterion) return undefined;
  return { form: 'library', node, name, lists, comparison: comparisonOf(file, call), call };
}

function comparisonOf(file: File, { library, method, criterion }: LibraryCall): Comparison {
  const node = criterion && !isNullish(file, criterion) ? criterion : undefined;
  // radash remembers what it has seen in a plain object.
  if (library === 'radash') return { by: 'text', key: node && givenKey(node) };
  if (!node) return { by: 'item' };
  if (method.by !== 'comparator') {
    return { by: 'keys', keys: [{ ...givenKey(node), isUnsplit: library === 'underscore' }] };
  }
  if (isDeepEquality(file, node)) return { by: 'deep-equality' };
  const fn = plainFunctionOf(file, node);
  const [first, second, third] = fn?.params ?? [];
  const comparison = fn && first && second && !third && comparisonOfTest(file, fn, [first, second]);
  // `(a, b) => a === b` states that identity is meant.
  return comparison && comparison.by !== 'item' ? comparison : { by: 'comparator' };
}

/** The arguments of a function of this package, after its items. */
export interface OwnArguments {
  readonly by: Node | undefined;
  readonly options: Node | undefined;
  /** The parts of `anyOf(...)`, if that is the key. */
  readonly anyOf: readonly Node[] | undefined;
}

export function ownArguments(file: File, { criterion, rest }: LibraryCall): OwnArguments {
  const value = criterion && valueOf(file, criterion);
  if (value?.type === 'ObjectExpression')
    return { by: undefined, options: criterion, anyOf: undefined };
  const isAnyOf = value?.type === 'CallExpression' && isOwnExport(file, value.callee, 'anyOf');
  const by = criterion && !isNullish(file, criterion) ? criterion : undefined;
  return { by, options: rest[0], anyOf: isAnyOf ? value.arguments : undefined };
}

/** Whether options have this one, or may have it as they are out of sight. */
export function mayHoldOption(file: File, options: Node | undefined, name: string): boolean {
  const literal = options && valueOf(file, options);
  if (literal?.type !== 'ObjectExpression') return literal !== undefined;
  const { values, isOpen } = fieldsOf(file, literal);
  return isOpen || values.has(name);
}

function asOwnDedupe(file: File, call: LibraryCall): Dedupe | undefined {
  const { node, name, method } = call;
  const [items] = call.lists;
  const { by, options, anyOf } = ownArguments(file, call);
  if (!items || items.type === 'SpreadElement' || mayHoldOption(file, options, 'equals'))
    return undefined;
  if (!by && MEMBERSHIP_FUNCTIONS.includes(name)) return undefined;
  const keys = (anyOf ?? (by ? [by] : []))
    .flatMap((part) => plainElements(valueOf(file, part)) ?? part)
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
