import type { TSESTree } from '@typescript-eslint/utils';
import { callsOf, hasRole, isOnlyListed, usesOf, type Use } from '../analysis/uses.ts';
import { isGlobal } from '../ast/bindings.ts';
import { methodCallOn } from '../ast/calls.ts';
import { plainElements } from '../ast/expressions.ts';
import { textOf, type Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';

/** Recognises a `new Set(list)` to which nothing is added, and which is never asked or thinned. */
export function asSetDedupe(node: TSESTree.NewExpression): Dedupe | undefined {
  const [list, surplus] = node.arguments;
  if (!list || surplus || list.type === 'SpreadElement' || !isGlobal(node.callee, 'Set')) {
    return undefined;
  }
  const uses = usesOf(node);
  if (uses.length === 0 || callsOf(uses, 'add', 'has').length > 0 || hasRole(uses, 'remove'))
    return undefined;
  if (isWrittenOut(list, uses)) return undefined;
  // Nobody pours a list into a Set only to list it again, except to remove duplicates.
  const otherPurpose = isOnlyListed(uses) ? undefined : 'escapes';
  return {
    form: 'set',
    node,
    name: 'Set',
    lists: [list],
    comparison: { by: 'item' },
    otherPurpose,
  };
}

/** Whether different literals are put in a Set that is then only looped over, as an array could be. */
function isWrittenOut(list: Node, uses: readonly Use[]): boolean {
  const elements = plainElements(list) ?? [];
  const literals = elements.filter(({ type }) => type === 'ObjectExpression');
  const isLooped = ({ node }: Use) =>
    node.parent?.type === 'ForOfStatement' || methodCallOn(node)?.name === 'forEach';
  const different = new Set(literals.map(textOf));
  return different.size > 0 && different.size === elements.length && uses.every(isLooped);
}
