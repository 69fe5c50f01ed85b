import type { TSESTree } from '@typescript-eslint/utils';
import { conjuncts } from '../dedupes/predicate.ts';
import { dependsOn, type Source } from '../syntax/bindings.ts';
import { soleResult, type FunctionNode } from '../syntax/functions.ts';
import { isSameReference } from '../syntax/references.ts';
import { returnsNothing } from './dropped-parts.ts';
import type { Loss } from './loss.ts';

/** Finds the slip in a function that was meant to compare the two items of `pair`. */
export function flawOfTest(
  source: Source,
  fn: FunctionNode,
  pair: readonly TSESTree.Node[],
): Loss | undefined {
  if (returnsNothing(source, fn)) return { kind: 'noAnswer', node: fn };
  const test = soleResult(fn);
  if (!test) return undefined;
  const [first] = test.type === 'SequenceExpression' ? test.expressions : [];
  if (first && isEquality(first)) return { kind: 'droppedPart', node: test, culprit: first };

  for (const node of conjuncts(test)) {
    if (node.type === 'AssignmentExpression' && node.operator === '=')
      return { kind: 'assignment', node };
    if (
      isEquality(node) &&
      isSameReference(source, node.left, node.right) &&
      dependsOn(source, node, pair)
    ) {
      return { kind: 'selfComparison', node, culprit: node.left };
    }
  }
  return undefined;
}

function isEquality(node: TSESTree.Node): node is TSESTree.BinaryExpression {
  return node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '==');
}
