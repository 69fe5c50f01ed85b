import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { keepsItsType } from '../elements/item-types.ts';
import type { Code } from '../fixes/code.ts';
import { uniqueByRewrite, type Rewrite } from '../fixes/rewrite.ts';
import { destinationsOf, isGlobal, type Source } from '../syntax/bindings.ts';
import { memberOn, memberRead, methodCallOn } from '../syntax/calls.ts';
import { functionOf } from '../syntax/functions.ts';
import { withWrappers } from '../syntax/wrappers.ts';
import { typesOf } from '../types/type-reader.ts';
import { arrayCopyOf, isIterated } from './collection-uses.ts';
import type { Dedupe } from './dedupe.ts';

const READING_MEMBERS = ['size', 'values', 'keys', 'entries', 'forEach'];

/**
 * Recognises a `new Set(list)` that is only iterated or counted. One that is asked, changed or
 * handed on may be a registry, where identity is the point.
 */
export function asSetDedupe(source: Source, node: TSESTree.NewExpression): Dedupe | undefined {
  const [list] = node.arguments;
  if (!list || list.type === 'SpreadElement' || !isGlobal(source, node.callee, 'Set')) {
    return undefined;
  }
  const uses = destinationsOf(source, node) ?? [];
  const isRead = (use: TSESTree.Node) =>
    isIterated(source, use) || READING_MEMBERS.includes(memberRead(use) ?? '') || isSizeTaken(use);
  if (uses.length === 0 || !uses.every(isRead)) return undefined;
  return {
    form: 'set',
    node,
    name: 'Set',
    lists: [list],
    comparison: { by: 'item' },
    get rewrite() {
      return rewriteSet(source, node, list, uses);
    },
  };
}

/** Whether `set` stands in `const { size } = set`. */
function isSizeTaken({ parent }: TSESTree.Node): boolean {
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return false;
  return parent.id.properties.every((part) => 'key' in part && getPropertyName(part) === 'size');
}

function rewriteSet(
  source: Source,
  node: TSESTree.NewExpression,
  list: TSESTree.Node,
  uses: readonly TSESTree.Node[],
): Rewrite {
  const isAnnotated = node.parent.type === 'VariableDeclarator' && node.parent.id.typeAnnotation;
  const canBeArray =
    !isAnnotated &&
    keepsItsType(source, node, [list]) &&
    [node, ...uses].every((use) => withWrappers(use) === use && suitsArray(source, use));
  // Where it has to stay a Set, the list is deduplicated on its way in.
  if (!canBeArray) return { ...uniqueByRewrite(list, list), items: typedItems(source, node, list) };

  const values = methodCallOn(node);
  const iterated = values?.name === 'values' ? values.node : node;
  const otherEdits = uses.flatMap((use) => {
    const size = memberRead(use) === 'size' && memberOn(use);
    return size ? { range: size.property.range, text: 'length' } : [];
  });
  return { ...uniqueByRewrite(arrayCopyOf(source, iterated) ?? node, list), otherEdits };
}

/** In `new Set<User>(json)`, only the type argument tells what the list holds. */
function typedItems(source: Source, set: TSESTree.NewExpression, list: TSESTree.Node): Code {
  const [stated] = set.typeArguments?.params ?? [];
  const types = typesOf(source);
  if (!stated || !types?.isAny(types.at(list))) return [list];
  const isTight = ['Identifier', 'MemberExpression', 'CallExpression'].includes(list.type);
  return [...(isTight ? [list] : ['(', list, ')']), ' as Iterable<', stated, '>'];
}

/** Whether an array would do the same here. Where a Set gives a value twice, it gives an index. */
function suitsArray(source: Source, use: TSESTree.Node): boolean {
  const member = memberRead(use);
  if (member === 'keys' || member === 'entries' || memberOn(use)?.computed) return false;
  if (isSizeTaken(use)) return false;
  if (member !== 'forEach') return true;
  const parameters = functionOf(source, methodCallOn(use)?.args[0])?.params;
  return !!parameters && parameters.length <= 1 && parameters[0]?.type !== 'RestElement';
}
