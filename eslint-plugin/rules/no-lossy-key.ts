import { onDedupe } from '../dedupes/find.ts';
import { rewriteOf } from '../fixes/dedupe-rewrites.ts';
import { KEY_OFFER_MESSAGES, lossyKeyOffers } from '../fixes/key-offers.ts';
import { replacing, REPLACING_MESSAGES, suggestions } from '../fixes/suggestions.ts';
import type { Loss } from '../keys/loss.ts';
import { lossesOf } from '../keys/losses.ts';
import { shortened } from '../types/type-name.ts';
import { createRule } from './create-rule.ts';

const LOSS_MESSAGES: Record<Loss['kind'], string> = {
  noResult: 'This function returns nothing, so every key is `undefined` and one item survives.',
  constant: 'This key does not depend on the item, so all items are equal and one survives.',
  absentField:
    'The items are built without this field, so every key is `undefined` and one item survives.',
  uncalledMethod:
    'This key is a method that is never called, so all items share it and one survives.',
  droppedPart:
    '`{{key}}` gives only one of its parts, so items that differ in `{{part}}` alone are taken for duplicates.',
  sum: 'This key adds its parts up, so items with 1 and 2 are taken for duplicates of those with 2 and 1.',
  objectText:
    'As text, {{subject}} is `[object Object]`, so items that differ in it are taken for duplicates.',
  noSeparator:
    "This key joins its parts with nothing in between, so 'ab' and 'c' are taken for a duplicate of 'a' and 'bc'.",
  keyOrder:
    'JSON keeps the order of properties, so equal objects that were built in another order are both kept.',
  noAnswer: 'This function returns nothing, so `{{name}}` never finds two items equal.',
  difference:
    '`{{name}}` asks whether two items are equal, but this says whether they differ, so it keeps the duplicates and drops the rest.',
  selfComparison:
    'This compares `{{part}}` with itself, so items that differ in it are taken for duplicates.',
  assignment:
    'This assigns where it should compare, so items are changed and taken for duplicates.',
  callbackAsValue:
    'This function is looked for among the items and never called, so nothing is found. `findIndex` and `some` take a function.',
  keyWithItem: 'This compares `{{part}}` with whole items, so it never finds one.',
};

const messages = { ...LOSS_MESSAGES, ...KEY_OFFER_MESSAGES, ...REPLACING_MESSAGES };

export const noLossyKey = createRule<keyof typeof messages, [{ text?: boolean }?]>({
  name: 'no-lossy-key',
  description: 'Disallow dedupe keys that cannot tell different items apart',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          text: {
            description: 'Whether to report text keys that go wrong only on some data.',
            type: 'boolean',
          },
        },
      },
    ],
  },
  create(context) {
    const { text = false } = context.options[0] ?? {};
    return onDedupe(context, (dedupe) => {
      for (const loss of lossesOf(context, dedupe)) {
        if (loss.isSuspectOnly && !text) continue;
        const part = shortened(context.sourceCode.getText(loss.culprit ?? loss.node));
        context.report({
          node: loss.node,
          messageId: loss.kind,
          data: {
            name: dedupe.name,
            key: shortened(context.sourceCode.getText(loss.node)),
            part,
            subject: loss.culprit ? `\`${part}\`` : 'each item',
          },
          suggest:
            loss.meant !== undefined
              ? [replacing(loss.node.range, loss.meant)]
              : suggestions(
                  context,
                  rewriteOf(context, dedupe),
                  lossyKeyOffers(context, dedupe, loss),
                ),
        });
      }
    });
  },
});
