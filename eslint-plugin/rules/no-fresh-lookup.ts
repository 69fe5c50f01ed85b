import { nounOfBuilt } from '../elements/built.ts';
import { asFreshLookup } from '../elements/fresh-lookups.ts';
import { lookupSuggestions } from '../fixes/lookup-suggestions.ts';
import { BY_VALUE_MESSAGES } from '../fixes/value-offers.ts';
import { createRule } from './create-rule.ts';

const messages = {
  neverFound:
    '`{{name}}` compares {{noun}} by identity, and this one was only just built, so it is never found.',
  ...BY_VALUE_MESSAGES,
};

export const noFreshLookup = createRule<keyof typeof messages>({
  name: 'no-fresh-lookup',
  description: 'Disallow looking up an object that was just built, which can never be found',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) => ({
    CallExpression(node) {
      const lookup = asFreshLookup(context, node);
      if (!lookup) return;
      context.report({
        node,
        messageId: 'neverFound',
        data: { name: lookup.name, noun: nounOfBuilt(lookup.built) },
        suggest: lookupSuggestions(context, lookup),
      });
    },
  }),
});
