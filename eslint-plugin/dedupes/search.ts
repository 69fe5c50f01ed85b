import type { TSESTree } from '@typescript-eslint/utils';
import { dependsOn, type Source } from '../syntax/bindings.ts';
import { asMapping, asMethodCall } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { integerValue, isNullish } from '../syntax/literals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { keyOfItem, type KeyOfItem } from './dedupe.ts';
import { byKeys, isSameKey, readPredicate, type Matching, type Visit } from './predicate.ts';

/** A call that looks through a list for the current item, or for one like it. */
export interface Search extends Matching {
  readonly node: TSESTree.Node;
  readonly name: string;
  readonly list: TSESTree.Node;
  readonly gives: 'index' | 'item' | 'boolean';
  /** The `item.id` in `ids.includes(item.id)`, where the list holds keys rather than items. */
  readonly soughtKey?: KeyOfItem;
  /** Whether the dedupe built on it keeps the last of equal items. */
  readonly keepsLast?: boolean;
  /** Whether it keeps the items that are found earlier, and so lists the duplicates. */
  readonly keepsRepeats?: boolean;
  /** Whether that dedupe also drops or converts items, so that no single call replaces it. */
  readonly doesMore?: boolean;
  /** Whether that dedupe appends with `concat(item)`, which spreads an item that is a list. */
  readonly flattens?: boolean;
}

const METHODS = new Map<string, { gives: Search['gives']; takes: 'value' | 'predicate' }>([
  ['indexOf', { gives: 'index', takes: 'value' }],
  ['lastIndexOf', { gives: 'index', takes: 'value' }],
  ['includes', { gives: 'boolean', takes: 'value' }],
  ['findIndex', { gives: 'index', takes: 'predicate' }],
  ['findLastIndex', { gives: 'index', takes: 'predicate' }],
  ['find', { gives: 'item', takes: 'predicate' }],
  ['findLast', { gives: 'item', takes: 'predicate' }],
  ['some', { gives: 'boolean', takes: 'predicate' }],
]);

export function asSearch(source: Source, node: TSESTree.Node, visit: Visit): Search | undefined {
  const call = asMethodCall(node);
  const method = call && METHODS.get(call.name);
  const [sought, surplus] = call?.args ?? [];
  if (!call || !method || !sought || surplus) return undefined;
  const search = { node: call.node, name: call.name, list: call.receiver, gives: method.gives };

  if (method.takes === 'predicate') {
    const predicate = plainFunctionOf(source, sought);
    const matching = predicate && readPredicate(source, predicate, visit);
    return matching && { ...search, ...matching };
  }
  if (!dependsOn(source, sought, [visit.item]) || dependsOn(source, sought, visit.others)) {
    return undefined;
  }
  const key = keyOfItem(sought, visit.item);
  const mapping = asMapping(source, call.receiver);
  if (!mapping) {
    const comparison = byKeys(source, [key]);
    return comparison.by === 'item'
      ? { ...search, comparison }
      : { ...search, comparison, soughtKey: key };
  }
  // What is left is `list.map((other) => other.id).indexOf(item.id)`.
  const mapper = plainFunctionOf(source, mapping.mapper);
  const [parameter] = mapper?.params ?? [];
  const mapped = mapper && soleResult(mapper);
  return parameter && mapped && isSameKey(source, key, keyOfItem(mapped, parameter))
    ? { ...search, list: mapping.list, comparison: byKeys(source, [key]) }
    : undefined;
}

/** A search for `item.id` in a list that holds the items themselves never finds anything. */
export function amongItems(search: Search): Search {
  const { soughtKey } = search;
  return soughtKey
    ? { ...search, comparison: { by: 'key-with-item', key: soughtKey.node } }
    : search;
}

/** A condition that tells whether a search found something. */
export interface SearchTest {
  readonly search: Search;
  /** What the condition comes to when the search succeeds. */
  readonly ifFound: boolean;
}

/** What `index <operator> <number>` comes to for any index that was found. */
const INDEX_TESTS = new Map([
  ['=== -1', false],
  ['== -1', false],
  ['< 0', false],
  ['!== -1', true],
  ['!= -1', true],
  ['> -1', true],
  ['>= 0', true],
]);

/** Reads `!list.includes(item)`, `list.indexOf(item) < 0` and their like. */
export function asSearchTest(
  source: Source,
  condition: TSESTree.Node,
  searchIn: (node: TSESTree.Node) => Search | undefined,
): SearchTest | undefined {
  const node = unwrap(condition);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const test = asSearchTest(source, node.argument, searchIn);
    return test && { ...test, ifFound: !test.ifFound };
  }
  if (node.type === 'UnaryExpression' && node.operator === '~') {
    const search = searchIn(node.argument);
    return search?.gives === 'index' ? { search, ifFound: true } : undefined;
  }
  if (node.type !== 'BinaryExpression') {
    const search = searchIn(node);
    return search && search.gives !== 'index' ? { search, ifFound: true } : undefined;
  }
  const search = searchIn(node.left);
  if (search?.gives === 'index') {
    const ifFound = INDEX_TESTS.get(`${node.operator} ${String(integerValue(node.right))}`);
    return ifFound === undefined ? undefined : { search, ifFound };
  }
  const isLoose = node.operator === '==' || node.operator === '!=';
  const isStrict = node.operator === '===' || node.operator === '!==';
  const { right } = node;
  if (search?.gives === 'boolean' && right.type === 'Literal' && typeof right.value === 'boolean') {
    return isLoose || isStrict
      ? { search, ifFound: right.value !== node.operator.startsWith('!') }
      : undefined;
  }
  const testsAbsence =
    isNullish(source, right) && (isLoose || (isStrict && right.type !== 'Literal'));
  return search?.gives === 'item' && testsAbsence
    ? { search, ifFound: node.operator.startsWith('!') }
    : undefined;
}
