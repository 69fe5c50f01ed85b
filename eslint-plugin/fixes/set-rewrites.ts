import type { TSESTree } from '@typescript-eslint/utils';
import { arrayCopyOf } from '../collections/iteration.ts';
import { kindCreatedBy, valuesIn } from '../collections/kinds.ts';
import type { Place } from '../collections/places.ts';
import { isSizeTaken, roleOf } from '../collections/uses.ts';
import { destinationsOf, type Source } from '../syntax/bindings.ts';
import { memberOn, memberRead, methodCallOn } from '../syntax/calls.ts';
import { isTypeScript, type File } from '../syntax/file.ts';
import { functionOf } from '../syntax/functions.ts';
import { withWrappers } from '../syntax/wrappers.ts';
import { keepsItsType } from '../types/items.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Code } from './code.ts';
import { uniqueByRewrite, type Rewrite } from './rewrite.ts';

/** Puts a `UniqueSet` in the place of a Set that is filled by hand, if it serves every use. */
export function rewriteFilledSet(file: File, place: Place): Rewrite | undefined {
  const source = file.sourceCode;
  const [node, other] = valuesIn(place);
  if (node?.type !== 'NewExpression' || other || kindCreatedBy(source, node) !== 'Set')
    return undefined;
  const isPlainVariable =
    node.parent.type === 'VariableDeclarator' && !node.parent.id.typeAnnotation;
  const needsSet = place.reads.some((use) => ['leaves', 'other'].includes(roleOf(source, use)));
  if (!isPlainVariable || !place.isLocal || needsSet) return undefined;
  const [list] = node.arguments;
  const inferred = isTypeScript(file) && !list ? ['<unknown>'] : [];
  const typeArguments = node.typeArguments ? [node.typeArguments] : inferred;
  return {
    node,
    callee: ['new ', { ownExport: 'UniqueSet' }, ...typeArguments],
    items: [list ?? '[]'],
    hasUnknownItems: typeArguments === inferred && inferred.length > 0,
  };
}

export function rewriteSet(
  source: Source,
  node: TSESTree.NewExpression,
  list: TSESTree.Node,
): Rewrite {
  const uses = destinationsOf(source, node) ?? [];
  const isAnnotated = node.parent.type === 'VariableDeclarator' && node.parent.id.typeAnnotation;
  const canBeArray =
    !isAnnotated &&
    uses.length > 0 &&
    uses.every((use) => roleOf(source, use) === 'lists') &&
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
