import type { TSESTree } from '@typescript-eslint/utils';
import { isEqualityTest } from '../../analysis/comparisons.ts';
import { dependsOn, isSameReference } from '../../ast/bindings.ts';
import { asMethodCall } from '../../ast/calls.ts';
import { soleResult, type FunctionNode } from '../../ast/control-flow.ts';
import { nameOf, operandsOf, rootOf } from '../../ast/expressions.ts';
import { returnsNothing } from '../../ast/functions.ts';
import { sourceCodeOf, textOf, type Node } from '../../ast/tree.ts';
import { replacing, type Replacing } from '../../rewrite/rewrite.ts';
import type { Loss } from './loss.ts';

/** Finds the slip in a function that was meant to compare the two items of `pair`. */
export function flawOfTest(
  fn: FunctionNode,
  pair: readonly Node[],
  isComparator: boolean,
): Loss | undefined {
  if (returnsNothing(fn)) return { kind: 'noAnswer', node: fn };
  const test = soleResult(fn);
  if (!test) return undefined;
  if (isComparator && tellsDifference(test)) return { kind: 'difference', node: test };
  const [first] = test.type === 'SequenceExpression' ? test.expressions : [];
  if (first && isEqualityTest(first)) return { kind: 'droppedPart', node: test, culprit: first };

  for (const node of operandsOf(test, '&&')) {
    if (node.type === 'AssignmentExpression' && node.operator === '=') {
      const meant = replacing(node.range, `${textOf(node.left)} === ${textOf(node.right)}`);
      return { kind: 'assignment', node, meant };
    }
    if (isEqualityTest(node) && isSameReference(node.left, node.right) && dependsOn(node, pair)) {
      return { kind: 'selfComparison', node, culprit: node.left, meant: withOtherItem(node, pair) };
    }
  }
  return undefined;
}

/** Turns `a.id === a.id` into `a.id === b.id`, unless one item hides the other by having its name. */
function withOtherItem(
  test: TSESTree.BinaryExpression,
  pair: readonly Node[],
): Replacing | undefined {
  const { left, operator, right } = test;
  const root = rootOf(right);
  const names = pair.map(nameOf);
  const other = names.find((name) => name !== nameOf(root));
  if (other === undefined || !names.includes(textOf(root)) || root.range[0] !== right.range[0])
    return undefined;
  const path = sourceCodeOf(test).text.slice(root.range[1], right.range[1]);
  return replacing(test.range, `${textOf(left)} ${operator} ${other}${path}`);
}

/** A function for `sort`, or one written with `!==`, is truthy for items that differ. */
function tellsDifference(test: Node): boolean {
  if (test.type === 'BinaryExpression') return ['-', '!==', '!='].includes(test.operator);
  return asMethodCall(test)?.name === 'localeCompare';
}
