import type { TSESTree } from '@typescript-eslint/utils';
import { conjuncts } from '../dedupes/predicate.ts';
import { dependsOn, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { soleResult, type FunctionNode } from '../syntax/functions.ts';
import { isSameReference, rootOf } from '../syntax/references.ts';
import { returnsNothing } from './dropped-parts.ts';
import type { Loss } from './loss.ts';

/** Finds the slip in a function that was meant to compare the two items of `pair`. */
export function flawOfTest(
  source: Source,
  fn: FunctionNode,
  pair: readonly TSESTree.Node[],
  isComparator: boolean,
): Loss | undefined {
  if (returnsNothing(source, fn)) return { kind: 'noAnswer', node: fn };
  const test = soleResult(fn);
  if (!test) return undefined;
  if (isComparator && tellsDifference(test)) return { kind: 'difference', node: test };
  const [first] = test.type === 'SequenceExpression' ? test.expressions : [];
  if (first && isEquality(first)) return { kind: 'droppedPart', node: test, culprit: first };

  for (const node of conjuncts(test)) {
    if (node.type === 'AssignmentExpression' && node.operator === '=')
      return {
        kind: 'assignment',
        node,
        meant: `${source.getText(node.left)} === ${source.getText(node.right)}`,
      };
    if (
      isEquality(node) &&
      isSameReference(source, node.left, node.right) &&
      dependsOn(source, node, pair)
    ) {
      return {
        kind: 'selfComparison',
        node,
        culprit: node.left,
        meant: withOtherItem(source, node, pair),
      };
    }
  }
  return undefined;
}

/** Turns `a.id === a.id` into `a.id === b.id`, unless one item hides the other by having its name. */
function withOtherItem(
  source: Source,
  { left, operator, right }: TSESTree.BinaryExpression,
  pair: readonly TSESTree.Node[],
): string | undefined {
  const root = rootOf(right);
  const names = pair.flatMap((item) => (item.type === 'Identifier' ? item.name : []));
  const other = names.find((name) => name !== source.getText(root));
  if (
    other === undefined ||
    !names.includes(source.getText(root)) ||
    root.range[0] !== right.range[0]
  )
    return undefined;
  return `${source.getText(left)} ${operator} ${other}${source.text.slice(root.range[1], right.range[1])}`;
}

function isEquality(node: TSESTree.Node): node is TSESTree.BinaryExpression {
  return node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '==');
}

/** A function for `sort`, or one written with `!==`, is truthy for items that differ. */
function tellsDifference(test: TSESTree.Node): boolean {
  if (test.type === 'BinaryExpression') return ['-', '!==', '!='].includes(test.operator);
  return asMethodCall(test)?.name === 'localeCompare';
}
