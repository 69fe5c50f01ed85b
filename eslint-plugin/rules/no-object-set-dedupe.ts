import { onDedupe } from '../dedupes/find.ts';
import { suspicionOfItems } from '../elements/identity.ts';
import { itemsOf } from '../elements/items.ts';
import type { Reason } from '../elements/suspicion.ts';
import { rewriteOf } from '../fixes/dedupe-rewrites.ts';
import { ITEM_OFFER_MESSAGES, itemOffers } from '../fixes/item-offers.ts';
import { suggestions } from '../fixes/suggestions.ts';
import { TYPE_SPECIFIER_SCHEMA, type TypeSpecifier } from '../types/specifiers.ts';
import { createRule } from './create-rule.ts';

type Check = 'fresh' | 'data' | 'all';

const REPORTED: Record<Check, readonly Reason[]> = {
  fresh: ['fresh', 'value'],
  data: ['fresh', 'value', 'data'],
  all: ['fresh', 'value', 'data', 'object'],
};

const messages = {
  freshObjects:
    '`{{name}}` compares by identity, and these {{noun}} are newly built, so two with equal contents are both kept.',
  equalValues: '`{{name}}` compares by identity, so two {{noun}} for the same value are both kept.',
  equalFields:
    '`{{name}}` compares by identity, so two {{noun}} with equal contents are both kept.',
  ...ITEM_OFFER_MESSAGES,
};

type MessageId = keyof typeof messages;

const MESSAGE_FOR: Record<Reason, MessageId> = {
  fresh: 'freshObjects',
  value: 'equalValues',
  data: 'equalFields',
  object: 'equalFields',
};

export const noObjectSetDedupe = createRule<
  MessageId,
  [{ check?: Check; allow?: readonly TypeSpecifier[] }?]
>({
  name: 'no-object-set-dedupe',
  description: 'Disallow deduplicating objects by identity where their values are meant',
  meta: {
    type: 'problem',
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          check: {
            description: 'Which objects to report.',
            type: 'string',
            enum: Object.keys(REPORTED),
          },
          allow: {
            description: 'Types that are meant to be compared by identity.',
            type: 'array',
            items: TYPE_SPECIFIER_SCHEMA,
          },
        },
      },
    ],
  },
  create(context) {
    const { check = 'data', allow = [] } = context.options[0] ?? {};
    return onDedupe(context, (dedupe) => {
      const suspicion = suspicionOfItems(context, dedupe, allow);
      if (!suspicion || !REPORTED[check].includes(suspicion.reason)) return;
      const offers = itemOffers(context, itemsOf(context, dedupe), suspicion.reason);
      context.report({
        node: dedupe.node,
        messageId: MESSAGE_FOR[suspicion.reason],
        data: { name: dedupe.name, noun: suspicion.noun },
        suggest: suggestions(context, rewriteOf(context, dedupe), offers),
      });
    });
  },
});
