import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { onDedupe } from '../dedupes/find.ts';
import { idKeys } from '../elements/id-keys.ts';
import { hasNoRepeats, itemsOf } from '../elements/items.ts';
import { judge, type Suspicion, type Values } from '../elements/judge.ts';
import { DEEP_EQUAL } from '../fixes/code.ts';
import { propertyCode } from '../fixes/key-code.ts';
import type { RuleContext } from '../fixes/module-system.ts';
import { TYPE_SPECIFIER_SCHEMA, type TypeSpecifier } from '../types/specifiers.ts';
import { reportedDedupes } from './reported.ts';
import { suggestions, type Offer } from './suggestions.ts';

type Check = 'fresh' | 'data' | 'all';

const REPORTED: Record<Check, readonly Suspicion[]> = {
  fresh: ['fresh', 'value'],
  data: ['fresh', 'value', 'data'],
  all: ['fresh', 'value', 'data', 'object'],
};

const messages = {
  freshObjects:
    '`{{name}}` compares by identity, and these {{noun}} are newly built, so two with equal contents are both kept.',
  equalValues: '`{{name}}` compares by identity, so two {{noun}} for the same value are both kept.',
  equalFields: '`{{name}}` compares by identity, so two {{noun}} with equal fields are both kept.',
  compareKey: 'Compare by `{{key}}`.',
  compareDeeply: 'Compare by value, with `deepEqual`.',
  stateIdentity: 'Keep comparing by identity, and say so.',
};

type MessageId = keyof typeof messages;

const MESSAGE_FOR: Record<Suspicion, MessageId> = {
  fresh: 'freshObjects',
  value: 'equalValues',
  data: 'equalFields',
  object: 'equalFields',
};

export const noObjectSetDedupe = RuleCreator.withoutDocs<
  [{ check: Check; allow: readonly TypeSpecifier[] }],
  MessageId
>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow deduplicating objects by identity where their values are meant',
    },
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
    defaultOptions: [{ check: 'data', allow: [] }],
  },
  create(context, [{ check, allow }]) {
    const source = context.sourceCode;
    return onDedupe(source, (dedupe) => {
      if (dedupe.comparison.by !== 'item') return;
      const items = itemsOf(source, dedupe);
      const verdict = judge(source, items, allow);
      if (!verdict || !REPORTED[check].includes(verdict.suspicion)) return;
      if (hasNoRepeats(source, dedupe)) return;
      reportedDedupes.add(dedupe.node);
      context.report({
        node: dedupe.node,
        messageId: MESSAGE_FOR[verdict.suspicion],
        data: { name: dedupe.name, noun: verdict.noun },
        suggest: suggestions(context, dedupe.rewrite, offers(context, items, verdict.suspicion)),
      });
    });
  },
});

function offers(context: RuleContext, items: Values, suspicion: Suspicion): Offer<MessageId>[] {
  const offered: Offer<MessageId>[] = idKeys(context.sourceCode, items).map(
    ({ name, isOptional }) => ({
      messageId: 'compareKey',
      data: { key: name },
      by: propertyCode(context, name, items.types),
      keepMissing: isOptional,
    }),
  );
  offered.push({ messageId: 'compareDeeply', equals: DEEP_EQUAL });
  // Identity cannot be what is meant for new objects, as it never removes one.
  if (suspicion !== 'fresh') {
    offered.push({ messageId: 'stateIdentity', by: ['(item) => item'] });
  }
  return offered;
}
