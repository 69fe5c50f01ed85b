import { brokenAppendGuard } from '../checks/append-guards.ts';
import type { BrokenCheck } from '../checks/broken-check.ts';
import { brokenFilter } from '../checks/filters.ts';
import { unsortedNeighbours } from '../checks/neighbours.ts';
import { brokenSeenSet } from '../checks/seen-sets.ts';
import { unfilledMemory } from '../checks/unfilled.ts';
import { REPLACING_MESSAGES, replacing } from '../fixes/suggestions.ts';
import { createRule } from './create-rule.ts';

const CHECK_MESSAGES: Record<BrokenCheck['kind'], string> = {
  wrongIndexTest:
    'This test of `{{name}}` does not tell a new item from a repeat, so duplicates are kept or new items lost.',
  inverted: 'This adds an item only if the list has it already, so no new item ever gets in.',
  indexedByValue:
    'This looks the value up among the positions of the list, not its items, so duplicates are kept.',
  alwaysTruthy:
    '`{{name}}` always gives a truthy value, so this test cannot tell a new item from a repeat.',
  otherValue:
    '`{{name}}` looks for another value than the one that is then added, so duplicates are kept.',
  alwaysEmpty:
    'This collection is still empty whenever it is asked, so it never finds a duplicate.',
  addedFirst: 'This value was added just before, so every item is taken for a repeat.',
  findsItself:
    '`{{name}}` always finds the item itself in its own list, so the test is the same for every item.',
  noVerdict: 'This callback never returns a truthy value, so `filter` drops every item.',
  unsorted:
    '`{{name}}` compares neighbours only, and this list is not sorted by what it compares, so duplicates are kept.',
};

const messages = { ...CHECK_MESSAGES, ...REPLACING_MESSAGES };

export const noBrokenDuplicateCheck = createRule<keyof typeof messages>({
  name: 'no-broken-duplicate-check',
  description: 'Disallow hand-written checks for a duplicate that cannot work',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const source = context.sourceCode;
    const report = (check: BrokenCheck | undefined) => {
      if (!check) return;
      const { kind, node, name, meant } = check;
      const suggest = meant === undefined ? [] : [replacing(node.range, meant)];
      context.report({ node, messageId: kind, data: { name }, suggest });
    };
    return {
      CallExpression(node) {
        report(
          brokenAppendGuard(source, node) ??
            brokenFilter(source, node) ??
            unsortedNeighbours(context, node),
        );
      },
      ArrayExpression(node) {
        report(brokenAppendGuard(source, node));
      },
      VariableDeclarator(node) {
        report(unfilledMemory(source, node));
      },
      NewExpression(node) {
        report(brokenSeenSet(source, node));
      },
    };
  },
});
