import { REPLACING_MESSAGES } from '../../rewrite/rewrite.ts';
import { createRule } from '../create-rule.ts';
import { misbuilt, surplusItems } from './filling.ts';
import {
  askedForProperty,
  leftUnspread,
  readByCall,
  readByMember,
  readByProperties,
} from './reading.ts';
import type { SetMisuse } from './sets.ts';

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

/** Fires where a Set is read as an array or a plain object is (`reading.ts`), or filled as one is (`filling.ts`). */
export const noSetAsArray = createRule<keyof typeof messages>({
  name: 'no-set-as-array',
  description: 'Disallow using or building a Set as if it were an array',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const report = (misuses: readonly SetMisuse[]) => {
      for (const { kind, node, name, meant } of misuses) {
        context.report({ node, messageId: kind, data: { name }, suggest: meant ? [meant] : [] });
      }
    };
    return {
      MemberExpression(node) {
        report(readByMember(node));
      },
      BinaryExpression({ operator, left, right }) {
        if (operator === 'in') report(askedForProperty(right, left));
      },
      ForInStatement({ right }) {
        report(readByProperties(right, 'for...in'));
      },
      SpreadElement({ parent, argument }) {
        if (parent.type === 'ObjectExpression') report(readByProperties(argument, '{ ... }'));
      },
      ArrayExpression(node) {
        report(leftUnspread(node));
      },
      CallExpression(node) {
        report([...readByCall(node), ...surplusItems(node)]);
      },
      NewExpression(node) {
        report(misbuilt(node));
      },
    };
  },
});
