import { MISUSE_MESSAGES } from '../../tooling/lodash/misuse.ts';
import { MISUSE_OFFER_MESSAGES, misuseSuggestions } from '../fixes/misuse-suggestions.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { followsLodash4 } from '../libraries/editions.ts';
import { shortened } from '../types/type-name.ts';
import { createRule } from './create-rule.ts';

const messages = { ...MISUSE_MESSAGES, ...MISUSE_OFFER_MESSAGES };

export const noMisusedUniq = createRule<keyof typeof messages>({
  name: 'no-misused-uniq',
  description: 'Disallow lodash `uniq` calls that do not do what they appear to',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) => ({
    CallExpression(node) {
      const call = asLibraryCall(context, node);
      if (!call?.misuse || !followsLodash4(context, call)) return;
      const { id, argument } = call.misuse;
      const { type = '', key = '' } = argument.missingKey ?? {};
      context.report({
        node: argument.node ?? node,
        messageId: id,
        data: { name: call.name, type, key: shortened(key) },
        suggest: misuseSuggestions(context, call),
      });
    },
  }),
});
