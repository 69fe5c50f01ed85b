/**
 * "Append unless seen", recognised once: the collection, what is sought, what is added, and when.
 * One that adds what is absent is a dedupe, and any other is a broken check.
 */
import { isSameCode, isSameReference, variableOf } from '../ast/bindings.ts';
import { asMapping, asMethodCall } from '../ast/calls.ts';
import { guardsOf, type Guard } from '../ast/control-flow.ts';
import { branchesOf, plainElements } from '../ast/expressions.ts';
import type { Node } from '../ast/tree.ts';
import { comparisonOfSearch, type Comparison } from './comparisons.ts';
import { asSearch, asSearchTest, type Search, type SearchTest } from './searches.ts';

/** Code that puts one value into a collection, in place or in a copy. */
export interface Append {
  readonly node: Node;
  /** `spread` is `[...list, value]`, and `assign` is `table[key] = value`. */
  readonly how: 'push' | 'concat' | 'spread' | 'add' | 'set' | 'assign';
  readonly collection: Node;
  /** The item, or the key of a Map or a table. */
  readonly added: Node;
  /** What a Map or a table keeps under that key, and otherwise the item. */
  readonly stored: Node;
}

export interface GuardedAppend extends Append, SearchTest {
  readonly guard: Guard;
  /** How the search relates to what is added. Absent if it looks for something else. */
  readonly comparison: Comparison | undefined;
}

export function isCopying({ how }: Append): boolean {
  return how === 'concat' || how === 'spread';
}

/** Recognises an append that a search of the same collection guards. */
export function asGuardedAppend(node: Node): GuardedAppend | undefined {
  const append = asAppend(node);
  if (!append) return undefined;
  const candidates = guardsOf(append.added).flatMap((guard) => {
    const test = asSearchTest(guard);
    const searched = test && (asMapping(test.search.collection)?.list ?? test.search.collection);
    if (!searched || !isSameReference(searched, append.collection)) return [];
    return { ...append, ...test, guard, comparison: comparisonOf(test.search, append) };
  });
  // Of several searches, the one that is right shows what the code is for.
  const related = candidates.filter(({ comparison }) => comparison);
  return related.find(({ when }) => when === 'absent') ?? related[0] ?? candidates[0];
}

function comparisonOf(search: Search, { how, added }: Append): Comparison | undefined {
  // In the place of a predicate, lodash takes an object to match by value.
  const isSought = search.takes !== 'predicate' && isSameCode(search.sought, added);
  if (isSought && !asMapping(search.collection)) return { by: 'item' };
  // `concat` spreads an item that is a list, so `list[0]` can be found among what was kept.
  if (how === 'concat' && asSearch(search.sought)?.name === '[]') return undefined;
  const [item] = variableOf(added)?.identifiers ?? [];
  return item && comparisonOfSearch(search, { item, others: [] })?.comparison;
}

/** A literal is left out: adding one is no dedupe of anything. */
export function asAppend(node: Node): Append | undefined {
  const append = partsOf(node);
  return append && !/^Literal$|^Spread/.test(append.added.type) ? append : undefined;
}

function partsOf(node: Node): Append | undefined {
  const of = (how: Append['how'], collection: Node, added: Node | undefined, stored = added) =>
    added && stored && { node, how, collection, added, stored };
  if (node.type === 'AssignmentExpression') {
    const { left, right } = node;
    const isEntry = left.type === 'MemberExpression' && left.computed;
    return isEntry ? of('assign', left.object, left.property, right) : undefined;
  }
  if (node.type === 'ArrayExpression') {
    const [first, last, surplus] = node.elements;
    if (first?.type !== 'SpreadElement' || !last || surplus !== undefined) return undefined;
    return of(
      'spread',
      first.argument,
      last.type === 'SpreadElement' ? soleElement(last.argument) : last,
    );
  }
  const call = node.type === 'CallExpression' ? asMethodCall(node) : undefined;
  const [first, second] = call?.args ?? [];
  if (!call || !first) return undefined;
  const { name, receiver } = call;
  if (second) return name === 'set' ? of(name, receiver, first, second) : undefined;
  if (name === 'concat') return of(name, receiver, soleElement(first) ?? soleBranch(first));
  return name === 'push' || name === 'add' ? of(name, receiver, first) : undefined;
}

/** The `value` in `isNew ? value : []`, or the expression itself. */
function soleBranch(expression: Node): Node | undefined {
  const [only, other] = branchesOf(expression).filter(
    (branch) => plainElements(branch)?.length !== 0,
  );
  return other ? undefined : only;
}

/** The `value` in `[value]` or `isNew ? [value] : []`. */
function soleElement(expression: Node): Node | undefined {
  const branch = soleBranch(expression);
  const [only, other] = (branch && plainElements(branch)) ?? [];
  return other ? undefined : only;
}
