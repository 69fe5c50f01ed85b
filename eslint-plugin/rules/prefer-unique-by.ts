import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Dedupe } from '../dedupes/dedupe.ts';
import { onDedupe } from '../dedupes/find.ts';
import { jsonRoundTripAround, type JsonRoundTrip } from '../dedupes/json-round-trip.ts';
import { itemsIn } from '../elements/items.ts';
import { rewriteOf } from '../fixes/dedupe-rewrites.ts';
import { DEEP_OFFER, REPLACEMENT_MESSAGES, replacementOffer } from '../fixes/replacement-offers.ts';
import { rewriteFix, uniqueByRewrite } from '../fixes/rewrite.ts';
import { isSafeToFix } from '../fixes/same-result.ts';
import { suggestions } from '../fixes/suggestions.ts';
import { comparesWrongly } from '../keys/wrong-results.ts';
import { contains } from '../syntax/ranges.ts';
import { typeName } from '../types/type-name.ts';
import { typesOf } from '../types/type-reader.ts';
import { createRule } from './create-rule.ts';

const messages = {
  quadraticSearch:
    '`{{name}}` searches the list again for each of these {{noun}}, so twice as many take four times as long.',
  pairwiseEquality:
    '`{{name}}` compares these {{noun}} pair by pair, so twice as many take four times as long. `deepEqual` hashes them instead.',
  jsonRoundTrip:
    'Through JSON, equal {{noun}} whose keys differ in order are both kept, and the rest come back as copies without their Dates, Maps or `undefined` fields.',
  ...REPLACEMENT_MESSAGES,
};

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

export const preferUniqueBy = createRule<MessageId>({
  name: 'prefer-unique-by',
  description: 'Enforce `uniqueBy` over hand-written dedupe that is quadratic or lossy',
  meta: { type: 'suggestion', fixable: 'code', hasSuggestions: true, messages, schema: [] },
  create: (context) =>
    onDedupe(context, (dedupe) => {
      const trip = jsonRoundTripAround(context.sourceCode, dedupe);
      if (trip) reportRoundTrip(context, trip);
      else if (isQuadratic(dedupe) && !comparesWrongly(context, dedupe))
        reportSearch(context, dedupe);
    }),
});

function isQuadratic(dedupe: Dedupe): boolean {
  const { form, comparison } = dedupe;
  if (form === 'search') return comparison.by !== 'unclear' && !dedupe.keepsRepeats;
  return form === 'library' && comparison.by === 'deep-equality';
}

function reportRoundTrip(context: Context, { node, list }: JsonRoundTrip): void {
  const rewrite = contains(node, list) ? uniqueByRewrite(node, list) : undefined;
  context.report({
    node,
    messageId: 'jsonRoundTrip',
    data: { noun: nounFor(context, [list]) },
    suggest: suggestions(context, rewrite, [DEEP_OFFER]),
  });
}

function reportSearch(context: Context, dedupe: Dedupe): void {
  const { node, name, lists, comparison } = dedupe;
  const rewrite = rewriteOf(context, dedupe);
  const offer = replacementOffer(context, dedupe);
  const isSafe = dedupe.form === 'search' && isSafeToFix(context, dedupe);
  context.report({
    node,
    messageId: comparison.by === 'deep-equality' ? 'pairwiseEquality' : 'quadraticSearch',
    data: { name, noun: nounFor(context, lists) },
    fix: (offer && isSafe ? rewriteFix(context, rewrite, offer) : undefined) ?? null,
    suggest: suggestions(context, rewrite, offer && !isSafe ? [offer] : []),
  });
}

function nounFor(context: Context, lists: readonly TSESTree.Node[]): string {
  const types = typesOf(context.sourceCode);
  const known = itemsIn(context, lists).types.filter((type) => !types?.isAny(type));
  return types && known.length > 0 ? `\`${typeName(types, known)}\` items` : 'items';
}
