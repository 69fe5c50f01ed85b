import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { hasRole, usesOf, type Use } from '../analysis/uses.ts';
import { typeArgumentsOf } from '../ast/annotations.ts';
import { isGlobal, valueOf } from '../ast/bindings.ts';
import { arrayCopyOf, asMethodCall, memberOn, methodCallOn } from '../ast/calls.ts';
import { fieldsOf, nameOf, withWrappers } from '../ast/expressions.ts';
import { isTypeScript, type File } from '../ast/file.ts';
import { functionOf } from '../ast/functions.ts';
import { contains, type Node } from '../ast/tree.ts';
import type { Dedupe, SearchDedupe } from '../dedupes/dedupe.ts';
import { ownArguments } from '../dedupes/library.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import { itemTypes, keepsItsType } from '../types/items.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCode, type Code } from './code.ts';
import { uniqueByRewrite, type Rewrite } from './rewrite.ts';

const FUNCTION_OVER = { list: 'uniqueBy', neighbours: 'uniqueAdjacent', lists: 'unionOf' };

/** How to spell a dedupe with this package; `undefined` where no single call can take its place. */
export function rewriteOf(file: File, dedupe: Dedupe): Rewrite | undefined {
  if (dedupe.form === 'filled') return rewriteFilledSet(file, dedupe.collection);
  if (dedupe.form === 'library') return rewriteLibraryCall(file, dedupe.call);
  const [list, otherList] = dedupe.lists;
  if (!list || otherList) return undefined;
  switch (dedupe.form) {
    case 'set':
      return rewriteSet(file, dedupe.node, list);
    case 'map':
      return dedupe.isMovable ? rewriteMap(file, dedupe.node, list) : undefined;
    case 'search': {
      const survivor = dedupe.keepsLast ? 'last-in-place' : undefined;
      const canMove = dedupe.isMovable && givesItsItems(file, dedupe);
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
function givesItsItems(file: File, { node, lists, flattens }: SearchDedupe): boolean {
  const types = typesOf(file);
  if (!types || asMethodCall(node)?.name !== 'reduce') return true;
  const items = itemTypes(types, lists);
  if (flattens && items.some((item) => types.isArray(item))) return false;
  // An accumulator that starts as a bare `[]` has no item type of its own.
  const isKnown = (type: ts.Type) => !types.isAny(type) && type !== types.checker.getNeverType();
  const results = itemTypes(types, [node]).filter(isKnown);
  return !items.every(isKnown) || results.every((result) => items.includes(result));
}

/** Spells a library's call with the function of this package that does the same. */
export function rewriteLibraryCall(file: File, call: LibraryCall): Rewrite | undefined {
  if (call.library === OWN_PACKAGE) return rewriteOwnCall(file, call);
  const { node, method, lists, isStep, isLazy } = call;
  if (isStep || isLazy || lists.length === 0 || !keepsItsType(file, node, lists)) return undefined;
  const items = method.over === 'lists' ? arrayCode(lists.map((list) => [list])) : lists;
  return { node, callee: [{ ownExport: FUNCTION_OVER[method.over] }], items };
}

function rewriteOwnCall(file: File, call: LibraryCall): Rewrite | undefined {
  const { node, lists } = call;
  const { by, options, anyOf } = ownArguments(file, call);
  // Keys and options that are declared elsewhere may serve other calls too.
  const hasNamedKeys =
    !!by && valueOf(file, by).type === 'ArrayExpression' && !contains(by, valueOf(file, by));
  const properties = options?.type === 'ObjectExpression' ? options.properties : [];
  const hasOptionsInPlace =
    !options || (options.type === 'ObjectExpression' && !fieldsOf(file, options).isOpen);
  if (anyOf || hasNamedKeys || !hasOptionsInPlace || typeArgumentsOf(node)) return undefined;
  return {
    node,
    callee: node.type === 'NewExpression' ? ['new ', node.callee] : [node.callee],
    items: lists,
    givenOptions: properties.filter((option) => option.type === 'Property'),
  };
}

function rewriteMap(file: File, map: Node, list: Node): Rewrite | undefined {
  const values = methodCallOn(map);
  const copy = values?.name === 'values' ? arrayCopyOf(file, values.node) : undefined;
  return copy && { ...uniqueByRewrite(copy, list), survivor: 'last' };
}

/** Puts a `UniqueSet` in the place of a Set that is filled by hand, if it serves every use. */
export function rewriteFilledSet(file: File, set: Node): Rewrite | undefined {
  const node = valueOf(file, set);
  if (node.type !== 'NewExpression' || !isGlobal(file, node.callee, 'Set')) return undefined;
  const isPlainVariable =
    node.parent.type === 'VariableDeclarator' && !node.parent.id.typeAnnotation;
  if (!isPlainVariable || hasRole(usesOf(file, set), 'escape', 'member')) return undefined;
  const [list] = node.arguments;
  const stated = typeArgumentsOf(node);
  const hasUnknownItems = !stated && !list && isTypeScript(file);
  const typeArguments = stated ?? (hasUnknownItems ? '<unknown>' : '');
  const callee = ['new ', { ownExport: 'UniqueSet' }, typeArguments];
  return { node, callee, items: [list ?? '[]'], hasUnknownItems };
}

export function rewriteSet(file: File, node: TSESTree.NewExpression, list: Node): Rewrite {
  const uses = usesOf(file, node);
  const { parent } = node;
  const isPlainConstant =
    parent.type === 'VariableDeclarator' &&
    !parent.id.typeAnnotation &&
    valueOf(file, parent.id) === node;
  // Each use has the Set at first hand, and not through a branch or an assertion.
  const isDirect = ({ node: use }: Use) =>
    withWrappers(use) === use && (use === node || (isPlainConstant && valueOf(file, use) === node));
  const canBeArray =
    keepsItsType(file, node, [list]) && uses.every((use) => isDirect(use) && suitsArray(file, use));
  // Where it has to stay a Set, the list is deduplicated on its way in.
  if (!canBeArray) return { ...uniqueByRewrite(list, list), items: typedItems(file, node, list) };

  const values = methodCallOn(node);
  const iterated = values?.name === 'values' ? values.node : node;
  const otherEdits = uses.flatMap((use) => {
    const size = use.role === 'size' && memberOn(use.node);
    return size ? { range: size.property.range, text: 'length' } : [];
  });
  return { ...uniqueByRewrite(arrayCopyOf(file, iterated) ?? node, list), otherEdits };
}

/** In `new Set<User>(json)`, only the type argument tells what the list holds. */
function typedItems(file: File, set: TSESTree.NewExpression, list: Node): Code {
  const [stated] = typeArgumentsOf(set)?.params ?? [];
  const types = typesOf(file);
  if (!stated || !types?.isAny(types.at(list))) return [list];
  const isTight = ['Identifier', 'MemberExpression', 'CallExpression'].includes(list.type);
  return [...(isTight ? [list] : ['(', list, ')']), ' as Iterable<', stated, '>'];
}

/** Whether an array would do the same here. Where a Set gives a value twice, it gives an index. */
function suitsArray(file: File, { role, node }: Use): boolean {
  const member = memberOn(node);
  if (!member) return role === 'iterate';
  const name = member.computed ? undefined : nameOf(member);
  if (name !== 'forEach') return name === 'size' || name === 'values';
  const parameters = functionOf(file, methodCallOn(node)?.args[0])?.params;
  return !!parameters && parameters.length <= 1 && parameters[0]?.type !== 'RestElement';
}
