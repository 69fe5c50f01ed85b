import type { TSESTree } from '@typescript-eslint/utils';
import {
  hasSurplusItems,
  hasSurplusLists,
  unspreadList,
  unwrappedText,
} from '../collections/set-arguments.ts';
import {
  setAskedByProperty,
  setLeftUnspread,
  setReadByMember,
  setReadByProperties,
  setsReadByCall,
  type MisreadSet,
} from '../collections/set-readers.ts';
import { gatheringSuggestions, misreadSetSuggestions } from '../fixes/set-suggestions.ts';
import { replacing, REPLACING_MESSAGES } from '../fixes/suggestions.ts';
import { createRule } from './create-rule.ts';

const messages = {
  member: 'A Set has no `{{name}}`, so this is `undefined`.',
  method: 'A Set has no `{{name}}`, so this call throws.',
  json: '`{{name}}` writes a Set as `{}`, so its items are lost.',
  empty: '`{{name}}` does not iterate a Set, so it finds this one empty.',
  nested: '`{{name}}` does not iterate a Set, so it adds this one as a single item.',
  surplusLists: '`Set` iterates its first argument and ignores the others, so items are lost.',
  surplusItems: '`add` takes one item and ignores the others, so they are lost.',
  unspreadList:
    'This list is not spread, so it becomes the only item of the Set and keeps its duplicates.',
  unwrappedText: '`Set` iterates a string, so this gives a Set of its characters.',
  property: 'This looks among the properties of the Set, not its items, so it never finds one.',
  ...REPLACING_MESSAGES,
};

export const noSetAsArray = createRule<keyof typeof messages>({
  name: 'no-set-as-array',
  description: 'Disallow using or building a Set as if it were an array',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const source = context.sourceCode;
    const reportAll = (misread: readonly MisreadSet[]) => {
      for (const one of misread) {
        const suggest = misreadSetSuggestions(source, one);
        context.report({ node: one.set, messageId: one.kind, data: { name: one.name }, suggest });
      }
    };
    return {
      MemberExpression(node) {
        reportAll(setReadByMember(source, node));
      },
      ForInStatement({ right }) {
        reportAll(setReadByProperties(source, right, 'for...in'));
      },
      SpreadElement({ parent, argument }) {
        if (parent.type === 'ObjectExpression')
          reportAll(setReadByProperties(source, argument, '{ ... }'));
      },
      'BinaryExpression[operator="in"]'(node: TSESTree.BinaryExpression) {
        reportAll(setAskedByProperty(source, node.right, node.left));
      },
      ArrayExpression(node) {
        reportAll(setLeftUnspread(source, node));
      },
      CallExpression(node) {
        reportAll(setsReadByCall(source, node));
        if (hasSurplusItems(source, node)) context.report({ node, messageId: 'surplusItems' });
      },
      NewExpression(node) {
        if (hasSurplusLists(source, node)) {
          context.report({
            node,
            messageId: 'surplusLists',
            suggest: gatheringSuggestions(source, node),
          });
          return;
        }
        const text = unwrappedText(source, node);
        if (text)
          context.report({
            node: text,
            messageId: 'unwrappedText',
            suggest: [replacing(text.range, `[${source.getText(text)}]`)],
          });
        const list = unspreadList(source, node);
        if (!list) return;
        const suggest = [replacing(list.range, `...${source.getText(list)}`)];
        context.report({ node: list, messageId: 'unspreadList', suggest });
      },
    };
  },
});
