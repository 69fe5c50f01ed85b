import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { asDedupe } from '../dedupes/find.ts';
import { asJsonRoundTrip } from '../dedupes/json-round-trip.ts';
import { itemsOf, type Listed } from '../elements/items.ts';
import { givesSameResult } from '../elements/same-result.ts';
import { DEEP_EQUAL } from '../fixes/code.ts';
import { keysCode } from '../fixes/key-code.ts';
import { evidentModuleSystem } from '../fixes/module-system.ts';
import { rewriteFix, type Criteria } from '../fixes/rewrite.ts';
import { typeName } from '../types/type-name.ts';
import { typesOf } from '../types/type-reader.ts';
import { reportedDedupes } from './reported.ts';
import { suggestions } from './suggestions.ts';

const messages = {
  quadraticSearch:
    '`{{name}}` searches the list again for each of these {{noun}}, so twice as many take four times as long.',
  pairwiseEquality:
    '`{{name}}` compares these {{noun}} pair by pair, so twice as many take four times as long. `deepEqual` hashes them instead.',
  jsonRoundTrip:
    'Through JSON, equal {{noun}} whose keys differ in order are both kept, and the rest come back as copies without their Dates, Maps or `undefined` fields.',
  useUniqueBy: 'Replace it with typed-unique.',
};

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

export const preferUniqueBy = RuleCreator.withoutDocs<[], MessageId>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce `uniqueBy` over hand-written dedupe that is quadratic or lossy' },
    fixable: 'code',
    hasSuggestions: true,
    messages,
    schema: [],
  },
  create: (context) => ({
    CallExpression(node) {
      checkRoundTrip(context, node);
    },
    // On the way out, every other rule has had its say about this call.
    'CallExpression:exit'(node) {
      const dedupe = asDedupe(context.sourceCode, node);
      if (dedupe && !reportedDedupes.has(dedupe.node)) checkSearch(context, dedupe);
    },
  }),
});

function checkRoundTrip(context: Context, node: TSESTree.CallExpression): void {
  const trip = asJsonRoundTrip(context.sourceCode, node);
  if (!trip) return;
  reportedDedupes.add(trip.inner);
  context.report({
    node,
    messageId: 'jsonRoundTrip',
    data: { noun: nounFor(context, { node, lists: [trip.list] }) },
    suggest: suggestions(context, trip.rewrite, [{ messageId: 'useUniqueBy', equals: DEEP_EQUAL }]),
  });
}

function checkSearch(context: Context, dedupe: Dedupe): void {
  const { node, name, form, comparison } = dedupe;
  if (form !== 'search' && comparison.by !== 'deep-equality') return;
  const criteria = criteriaOf(context, dedupe);
  const isSafe = isSafeToFix(context, dedupe);
  const offers = criteria && !isSafe ? [{ messageId: 'useUniqueBy', ...criteria } as const] : [];
  context.report({
    node,
    messageId: comparison.by === 'deep-equality' ? 'pairwiseEquality' : 'quadraticSearch',
    data: { name, noun: nounFor(context, dedupe) },
    fix: (criteria && isSafe ? rewriteFix(context, dedupe.rewrite, criteria) : undefined) ?? null,
    suggest: suggestions(context, dedupe.rewrite, offers),
  });
}

function isSafeToFix(context: Context, dedupe: Dedupe): boolean {
  const { node } = dedupe;
  return (
    // A named callback might be left unused, which `noUnusedLocals` refuses.
    node.type === 'CallExpression' &&
    isFunction(node.arguments[0]) &&
    // An import would turn a classic script into a module.
    evidentModuleSystem(context) !== undefined &&
    givesSameResult(context.sourceCode, dedupe)
  );
}

function criteriaOf(context: Context, dedupe: Dedupe): Criteria | undefined {
  const { comparison } = dedupe;
  switch (comparison.by) {
    case 'item':
      return {};
    case 'keys':
      return { by: keysCode(context, comparison.keys, itemsOf(context.sourceCode, dedupe).types) };
    case 'deep-equality':
      return { equals: DEEP_EQUAL };
    case 'comparator':
      return comparison.code && { equals: comparison.code };
  }
}

function nounFor({ sourceCode }: Context, dedupe: Listed): string {
  const types = typesOf(sourceCode);
  const known = itemsOf(sourceCode, dedupe).types.filter((type) => !types?.isAny(type));
  return types && known.length > 0 ? `\`${typeName(types, known)}\` items` : 'items';
}
