import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { arrayCopyOf } from '../collections/iteration.ts';
import type { Dedupe, LibraryDedupe, SearchDedupe } from '../dedupes/dedupe.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall, methodCallOn } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { contains } from '../syntax/ranges.ts';
import { itemTypes, keepsItsType } from '../types/items.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCode } from './code.ts';
import { uniqueByRewrite, type Rewrite } from './rewrite.ts';
import { rewriteFilledSet, rewriteSet } from './set-rewrites.ts';

const FUNCTION_OVER = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' };

/** How to spell a dedupe with this package; `undefined` where no single call can take its place. */
export function rewriteOf(file: File, dedupe: Dedupe): Rewrite | undefined {
  const source = file.sourceCode;
  if (dedupe.form === 'filled') return rewriteFilledSet(file, dedupe.place);
  if (dedupe.form === 'library') {
    const { call } = dedupe;
    return call.library === OWN_PACKAGE ? rewriteOwnCall(dedupe) : rewriteLibraryCall(source, call);
  }
  const [list, otherList] = dedupe.lists;
  if (!list || otherList) return undefined;
  switch (dedupe.form) {
    case 'set':
      return rewriteSet(source, dedupe.node, list);
    case 'map':
      return dedupe.isMovable ? rewriteMap(source, dedupe.node, list) : undefined;
    case 'search': {
      const survivor = dedupe.keepsLast ? 'last-in-place' : undefined;
      const canMove = dedupe.isMovable && givesItsItems(source, dedupe);
      return canMove ? { ...uniqueByRewrite(dedupe.node, list), survivor } : undefined;
    }
    case 'membership':
    case 'table':
      return undefined;
    case 'helper':
      // A helper that does more stays, and is given a list that has no duplicates.
      return uniqueByRewrite(dedupe.isPlain ? dedupe.node : list, list);
  }
}

/** A `reduce` may collect into a wider type than its items have, or spread those that are lists. */
function givesItsItems(source: Source, { node, lists, flattens }: SearchDedupe): boolean {
  const types = typesOf(source);
  if (!types || asMethodCall(node)?.name !== 'reduce') return true;
  const items = itemTypes(types, lists);
  if (flattens && items.some((item) => types.isArray(item))) return false;
  // An accumulator that starts as a bare `[]` has no item type of its own.
  const isKnown = (type: ts.Type) => !types.isAny(type) && type !== types.checker.getNeverType();
  const results = itemTypes(types, [node]).filter(isKnown);
  return !items.every(isKnown) || results.every((result) => items.includes(result));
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

function rewriteOwnCall({ call, comparison, options }: LibraryDedupe): Rewrite | undefined {
  const { node, lists } = call;
  const hasKeysInPlace =
    comparison.by !== 'keys' || comparison.keys.every((key) => contains(node, key.node));
  const hasOptionsInPlace = !options || options.type === 'ObjectExpression';
  if (!hasKeysInPlace || !hasOptionsInPlace || node.typeArguments) return undefined;
  const properties = options?.type === 'ObjectExpression' ? options.properties : [];
  return {
    node,
    callee: node.type === 'NewExpression' ? ['new ', node.callee] : [node.callee],
    items: lists,
    givenOptions: properties.filter((option) => option.type === 'Property'),
  };
}

function rewriteMap(source: Source, map: TSESTree.Node, list: TSESTree.Node): Rewrite | undefined {
  const values = methodCallOn(map);
  const copy = values?.name === 'values' ? arrayCopyOf(source, values.node) : undefined;
  return copy && { ...uniqueByRewrite(copy, list), survivor: 'last' };
}
