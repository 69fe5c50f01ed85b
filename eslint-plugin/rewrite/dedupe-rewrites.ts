import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { hasRole, usesOf, type Use } from '../analysis/uses.ts';
import { typeArgumentsOf } from '../ast/annotations.ts';
import { isGlobal, valueOf } from '../ast/bindings.ts';
import { arrayCopyOf, asMethodCall, memberOn, methodCallOn } from '../ast/calls.ts';
import { fieldsOf, nameOf, withWrappers } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { contains, isTypeScript, type Node } from '../ast/tree.ts';
import type { Dedupe, SearchDedupe } from '../dedupes/dedupe.ts';
import { ownArguments } from '../dedupes/library.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import { itemTypes, keepsItsType, typesOf } from '../types/type-reader.ts';
import { arrayCode, type Code } from './code.ts';
import { uniqueByRewrite, type Rewrite } from './rewrite.ts';

const FUNCTION_OVER = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' };

/** How to spell a dedupe with this package; `undefined` where no single call can take its place. */
export function rewriteOf(dedupe: Dedupe): Rewrite | undefined {
  if (dedupe.form === 'filled') return rewriteFilledSet(dedupe.collection);
  if (dedupe.form === 'library') return rewriteLibraryCall(dedupe.call);
  const [list, otherList] = dedupe.lists;
  if (!list || otherList) return undefined;
  switch (dedupe.form) {
    case 'set':
      return rewriteSet(dedupe.node, list);
    case 'map':
      return dedupe.isMovable ? rewriteMap(dedupe.node, list) : undefined;
    case 'search': {
      const survivor = dedupe.keepsLast ? 'last-in-place' : undefined;
      const canMove = dedupe.isMovable && givesItsItems(dedupe);
      return canMove ? { ...uniqueByRewrite(dedupe.node, list), survivor } : undefined;
    }
    case 'difference':
    case 'table':
      return undefined;
    case 'helper':
      // A helper that does more stays, and is given a list that has no duplicates.
      return uniqueByRewrite(dedupe.isPlain ? dedupe.node : list, list);
  }
}

/** A `reduce` may collect into a wider type than its items have, or spread those that are lists. */
function givesItsItems({ node, lists, flattens }: SearchDedupe): boolean {
  const types = typesOf(node);
  if (!types || asMethodCall(node)?.name !== 'reduce') return true;
  const items = itemTypes(types, lists);
  if (flattens && items.some((item) => types.isArray(item))) return false;
  // An accumulator that starts as a bare `[]` has no item type of its own.
  const isKnown = (type: ts.Type) => !types.isAny(type) && type !== types.checker.getNeverType();
  const results = itemTypes(types, [node]).filter(isKnown);
  return !items.every(isKnown) || results.every((result) => items.includes(result));
}

/** Spells a library's call with the function of this package that does the same. */
export function rewriteLibraryCall(call: LibraryCall): Rewrite | undefined {
  if (call.library === OWN_PACKAGE) return rewriteOwnCall(call);
  const { node, method, lists, isStep, isLazy } = call;
  if (isStep || isLazy || lists.length === 0 || !keepsItsType(node, lists)) return undefined;
  const items = method.over === 'lists' ? arrayCode(lists.map((list) => [list])) : lists;
  return { node, callee: [{ ownExport: FUNCTION_OVER[method.over] }], items };
}

function rewriteOwnCall(call: LibraryCall): Rewrite | undefined {
  const { node, lists } = call;
  const { by, options, anyOf } = ownArguments(call);
  // Keys and options that are declared elsewhere may serve other calls too.
  const hasNamedKeys = !!by && valueOf(by).type === 'ArrayExpression' && !contains(by, valueOf(by));
  const properties = options?.type === 'ObjectExpression' ? options.properties : [];
  const hasOptionsInPlace =
    !options || (options.type === 'ObjectExpression' && !fieldsOf(options).isOpen);
  if (anyOf || hasNamedKeys || !hasOptionsInPlace || typeArgumentsOf(node)) return undefined;
  return {
    node,
    callee: node.type === 'NewExpression' ? ['new ', node.callee] : [node.callee],
    items: lists,
    givenOptions: properties.filter((option) => option.type === 'Property'),
  };
}

function rewriteMap(map: Node, list: Node): Rewrite | undefined {
  const values = methodCallOn(map);
  const copy = values?.name === 'values' ? arrayCopyOf(values.node) : undefined;
  return copy && { ...uniqueByRewrite(copy, list), survivor: 'last' };
}

/** Puts a `UniqueSet` in the place of a Set that is filled by hand, if it serves every use. */
export function rewriteFilledSet(set: Node): Rewrite | undefined {
  const node = valueOf(set);
  if (node.type !== 'NewExpression' || !isGlobal(node.callee, 'Set')) return undefined;
  const isPlainVariable =
    node.parent.type === 'VariableDeclarator' && !node.parent.id.typeAnnotation;
  if (!isPlainVariable || hasRole(usesOf(set), 'escape', 'member')) return undefined;
  const [list] = node.arguments;
  const stated = typeArgumentsOf(node);
  const hasUnknownItems = !stated && !list && isTypeScript(set);
  const typeArguments = stated ?? (hasUnknownItems ? '<unknown>' : '');
  const callee = ['new ', { ownExport: 'UniqueSet' }, typeArguments];
  return { node, callee, items: [list ?? '[]'], hasUnknownItems };
}

function rewriteSet(node: TSESTree.NewExpression, list: Node): Rewrite {
  const uses = usesOf(node);
  const { parent } = node;
  const isPlainConstant =
    parent.type === 'VariableDeclarator' &&
    !parent.id.typeAnnotation &&
    valueOf(parent.id) === node;
  // Each use has the Set at first hand, and not through a branch or an assertion.
  const isDirect = ({ node: use }: Use) =>
    withWrappers(use) === use && (use === node || (isPlainConstant && valueOf(use) === node));
  const canBeArray =
    keepsItsType(node, [list]) && uses.every((use) => isDirect(use) && suitsArray(use));
  // Where it has to stay a Set, the list is deduplicated on its way in.
  if (!canBeArray) return { ...uniqueByRewrite(list, list), items: typedItems(node, list) };

  const values = methodCallOn(node);
  const iterated = values?.name === 'values' ? values.node : node;
  const otherEdits = uses.flatMap((use) => {
    const size = use.role === 'size' && memberOn(use.node);
    return size ? { range: size.property.range, text: 'length' } : [];
  });
  return { ...uniqueByRewrite(arrayCopyOf(iterated) ?? node, list), otherEdits };
}

/** In `new Set<User>(json)`, only the type argument tells what the list holds. */
function typedItems(set: TSESTree.NewExpression, list: Node): Code {
  const [stated] = typeArgumentsOf(set)?.params ?? [];
  const types = typesOf(set);
  if (!stated || !types?.isAny(types.at(list))) return [list];
  const isTight = ['Identifier', 'MemberExpression', 'CallExpression'].includes(list.type);
  return [...(isTight ? [list] : ['(', list, ')']), ' as Iterable<', stated, '>'];
}

/** Whether an array would do the same here. Where a Set gives a value twice, it gives an index. */
function suitsArray({ role, node }: Use): boolean {
  const member = memberOn(node);
  if (!member) return role === 'iterate';
  const name = member.computed ? undefined : nameOf(member);
  if (name !== 'forEach') return name === 'size' || name === 'values';
  const parameters = functionOf(methodCallOn(node)?.args[0])?.params;
  return !!parameters && parameters.length <= 1 && parameters[0]?.type !== 'RestElement';
}
