import { onDedupe } from '../dedupes/find.ts';
import { rewriteOf } from '../fixes/dedupe-rewrites.ts';
import { KEY_OFFER_MESSAGES, objectKeyOffers, timeKeySuggestions } from '../fixes/key-offers.ts';
import { REPLACING_MESSAGES, suggestions } from '../fixes/suggestions.ts';
import { objectKeysOf } from '../keys/object-keys.ts';
import { createRule } from './create-rule.ts';

const messages = {
  freshKey:
    'These keys are newly built {{noun}}, and `{{name}}` compares them by identity, so no item is ever removed.',
  objectKey:
    'These keys are {{noun}}, and `{{name}}` compares them by identity, so two items with equal keys are both kept.',
  promiseKey:
    'These keys are promises, which `{{name}}` does not await, so no item is ever removed. Await the keys first.',
  ...KEY_OFFER_MESSAGES,
  ...REPLACING_MESSAGES,
};

export const noObjectKey = createRule<keyof typeof messages>({
  name: 'no-object-key',
  description: 'Disallow dedupe keys that are objects, which compare by identity',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) =>
    onDedupe(context, (dedupe) => {
      const { name } = dedupe;
      for (const { key, suspicion } of objectKeysOf(context, dedupe)) {
        if (!suspicion) {
          context.report({ node: key.node, messageId: 'promiseKey', data: { name } });
          continue;
        }
        context.report({
          node: key.node,
          messageId: suspicion.reason === 'fresh' ? 'freshKey' : 'objectKey',
          data: { name, noun: suspicion.noun },
          suggest: [
            ...suggestions(
              context,
              rewriteOf(context, dedupe),
              objectKeyOffers(context, dedupe, key),
            ),
            ...timeKeySuggestions(context.sourceCode, dedupe, key),
          ],
        });
      }
    }),
});
