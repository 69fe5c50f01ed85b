import { unwrap } from '../../ast/expressions.ts';
import type { Node } from '../../ast/tree.ts';
import { replacing, REPLACING_MESSAGES } from '../../rewrite/rewrite.ts';
import { createRule } from '../create-rule.ts';
import { brokenAppend } from './appends.ts';
import { CHECK_MESSAGES, type BrokenCheck } from './broken-check.ts';
import { brokenFilter, skippingSplice, unsortedNeighbours } from './lists.ts';
import { brokenSeenCollection } from './seen.ts';

const messages = { ...CHECK_MESSAGES, ...REPLACING_MESSAGES };

/**
 * Fires on these hand-written checks: the condition of an append (`appends.ts`), the use of a
 * `seen` collection (`seen.ts`), and a `filter`, `splice` or `sortedUniq` over one list (`lists.ts`).
 */
export const noBrokenDuplicateCheck = createRule<keyof typeof messages>({
  name: 'no-broken-duplicate-check',
  description: 'Disallow hand-written checks for a duplicate that cannot work',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const report = (check: BrokenCheck | undefined) => {
      if (!check) return;
      const { kind, node, name, meant } = check;
      const suggest = meant === undefined ? [] : [replacing(node.range, meant)];
      context.report({ node, messageId: kind, data: { name }, suggest });
    };
    const checkAppend = (node: Node) => {
      report(brokenAppend(node));
    };
    return {
      ArrayExpression: checkAppend,
      AssignmentExpression: checkAppend,
      CallExpression(node) {
        checkAppend(node);
        report(brokenFilter(node) ?? skippingSplice(node) ?? unsortedNeighbours(node));
      },
      VariableDeclarator({ id, init }) {
        if (init && id.type === 'Identifier') report(brokenSeenCollection(unwrap(init)));
      },
    };
  },
});
