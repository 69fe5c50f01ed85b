import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { OWN_PACKAGE } from '../../../tooling/own-package.ts';
import { refersTo } from '../../ast/bindings.ts';
import { callTaking } from '../../ast/calls.ts';
import { soleResult } from '../../ast/control-flow.ts';
import { nameOf } from '../../ast/expressions.ts';
import { contains, textOf, type Node } from '../../ast/tree.ts';
import { itemsOf } from '../../dedupes/compared.ts';
import type { Dedupe } from '../../dedupes/dedupe.ts';
import { onDedupe } from '../../dedupes/find.ts';
import { jsonRoundTripAround, type JsonRoundTrip } from '../../dedupes/json-round-trip.ts';
import { mayHoldOption } from '../../dedupes/library.ts';
import { asLibraryCall } from '../../libraries/calls.ts';
import { isOwnExport } from '../../libraries/resolve.ts';
import { arrowCode, DEEP_EQUAL } from '../../rewrite/code.ts';
import { rewriteOf } from '../../rewrite/dedupe-rewrites.ts';
import { keysCode, keysLabel } from '../../rewrite/offers.ts';
import {
  replacing,
  REPLACING_MESSAGES,
  rewriteFix,
  suggestions,
  uniqueByRewrite,
  type Criteria,
  type Offer,
} from '../../rewrite/rewrite.ts';
import { shortened, typeName } from '../../types/type-name.ts';
import { itemTypes, typesOf } from '../../types/type-reader.ts';
import { createRule } from '../create-rule.ts';
import { isSafeToFix } from './same-result.ts';

const messages = {
  quadraticSearch:
    '`{{name}}` searches the list again for each of these {{noun}}, so twice as many take four times as long.',
  pairwiseEquality:
    '`{{name}}` compares these {{noun}} pair by pair, so twice as many take four times as long. `deepEqual` hashes them instead.',
  wrappedEquality:
    'This function hides the hash that `deepEqual` carries, so items are compared pair by pair, and twice as many take four times as long.',
  jsonRoundTrip:
    'Through JSON, equal {{noun}} whose keys differ in order are both kept, and the rest come back as copies without their Dates, Maps or `undefined` fields.',
  useUniqueBy: 'Replace it with typed-unique, comparing {{what}}.',
  ...REPLACING_MESSAGES,
};

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

/** Fires on a dedupe that works, but takes quadratic time or goes through JSON and back. */
export const preferUniqueBy = createRule<MessageId>({
  name: 'prefer-unique-by',
  description: 'Enforce `uniqueBy` over hand-written dedupe that is quadratic or lossy',
  meta: { type: 'suggestion', fixable: 'code', hasSuggestions: true, messages, schema: [] },
  create: (context) => ({
    ...onDedupe((dedupe) => {
      const trip = jsonRoundTripAround(dedupe);
      if (trip) reportRoundTrip(context, trip);
      else if (isQuadratic(dedupe)) reportSearch(context, dedupe);
    }),
    Property(option) {
      const equality = wrappedEquality(option);
      if (!equality) return;
      const suggest = option.method ? [] : [replacing(option.value.range, textOf(equality))];
      context.report({ node: option.value, messageId: 'wrappedEquality', suggest });
    },
  }),
});

function isQuadratic(dedupe: Dedupe): boolean {
  const { by } = dedupe.comparison;
  if (dedupe.form === 'library') return by === 'deep-equality';
  return (
    dedupe.form === 'search' && !dedupe.keepsRepeats && by !== 'unclear' && by !== 'key-with-item'
  );
}

/** The `deepEqual` in the option `equals: (a, b) => deepEqual(a, b)`, unless a `hash` is given too. */
function wrappedEquality(option: TSESTree.Property): Node | undefined {
  const { value: fn, parent: options } = option;
  const site = nameOf(option) === 'equals' ? callTaking(options) : undefined;
  if (!site || !isFunction(fn) || asLibraryCall(site)?.library !== OWN_PACKAGE) return undefined;
  const test = soleResult(fn);
  if (test?.type !== 'CallExpression' || !isOwnExport(test.callee, 'deepEqual')) return undefined;
  const onlyPassesOn =
    fn.params.length === 2 &&
    fn.params.every((item) => test.arguments.some((arg) => refersTo(arg, item)));
  return onlyPassesOn && !mayHoldOption(options, 'hash') ? test.callee : undefined;
}

function reportRoundTrip(context: Context, { node, list }: JsonRoundTrip): void {
  const rewrite = contains(node, list) ? uniqueByRewrite(node, list) : undefined;
  context.report({
    node,
    messageId: 'jsonRoundTrip',
    data: { noun: nounFor([list]) },
    suggest: suggestions(rewrite, [DEEP_OFFER]),
  });
}

function reportSearch(context: Context, dedupe: Dedupe): void {
  const { node, name, lists, comparison } = dedupe;
  const rewrite = rewriteOf(dedupe);
  const offer = sameComparison(dedupe);
  const isSafe = dedupe.form === 'search' && isSafeToFix(dedupe);
  context.report({
    node,
    messageId: comparison.by === 'deep-equality' ? 'pairwiseEquality' : 'quadraticSearch',
    data: { name, noun: nounFor(lists) },
    fix: (offer && isSafe ? rewriteFix(rewrite, offer) : undefined) ?? null,
    suggest: suggestions(rewrite, offer && !isSafe ? [offer] : []),
  });
}

function nounFor(lists: readonly Node[]): string {
  const types = lists[0] && typesOf(lists[0]);
  const known = types ? itemTypes(types, lists).filter((type) => !types.isAny(type)) : [];
  return types && known.length > 0 ? `\`${typeName(types, known)}\` items` : 'items';
}

const DEEP_OFFER = comparing('the items by value', { equals: DEEP_EQUAL });

/** The offer to compare, with this package, just what a dedupe compares now. */
function sameComparison(dedupe: Dedupe): Offer<MessageId> | undefined {
  const { comparison } = dedupe;
  switch (comparison.by) {
    case 'item':
      return comparing('the items themselves', {});
    case 'keys': {
      const items = itemsOf(dedupe);
      return comparing(keysLabel(comparison.keys, items), {
        by: keysCode(comparison.keys, items),
      });
    }
    case 'deep-equality':
      return DEEP_OFFER;
    case 'test': {
      const test = soleResult(comparison.fn);
      return (
        test &&
        comparing(`with \`${shortened(textOf(test))}\``, {
          equals: arrowCode(comparison.pair, test),
        })
      );
    }
    default:
      return undefined;
  }
}

function comparing(what: string, criteria: Criteria): Offer<MessageId> {
  return { messageId: 'useUniqueBy', data: { what }, ...criteria };
}
