import { freeName } from '../../tooling/free-name.ts';
import { nounOfBuilt } from '../analysis/built.ts';
import { freshlySought } from '../analysis/fresh-lookup.ts';
import { asSearch, type Search } from '../analysis/searches.ts';
import { valuesIn } from '../analysis/values.ts';
import { asMethodCall } from '../ast/calls.ts';
import { sourceCodeOf } from '../ast/tree.ts';
import { DEEP_EQUAL } from '../rewrite/code.ts';
import { rewriteFilledSet } from '../rewrite/dedupe-rewrites.ts';
import { BY_VALUE_MESSAGES, byValueOffers } from '../rewrite/offers.ts';
import { suggestions, type Rewrite, type Suggestion } from '../rewrite/rewrite.ts';
import { createRule } from './create-rule.ts';

const messages = {
  neverFound:
    '`{{name}}` compares {{noun}} by identity, and this one was only just built, so it is never found.',
  ...BY_VALUE_MESSAGES,
};

/**
 * Fires on `has`, `includes` and the like, given an object that nothing else has seen, where the search is of a
 * built-in collection, of something used as an array, or by a library. `analysis/fresh-lookup.ts` has the verdict.
 */
export const noFreshLookup = createRule<keyof typeof messages>({
  name: 'no-fresh-lookup',
  description: 'Disallow looking up an object that was just built, which can never be found',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create: (context) => ({
    CallExpression(node) {
      const search = asSearch(node);
      const built = search && freshlySought(search);
      if (!built) return;
      context.report({
        node,
        messageId: 'neverFound',
        data: { name: search.name, noun: nounOfBuilt(built) },
        suggest: suggestByValue(search),
      });
    },
  }),
});

const WITH_PREDICATE = new Map([
  ['includes', 'some'],
  ['indexOf', 'findIndex'],
  ['lastIndexOf', 'findLastIndex'],
]);

/** Offers to look the object up by its value: in a `UniqueSet`, or with a search of the array. */
function suggestByValue(search: Search): Suggestion<keyof typeof BY_VALUE_MESSAGES>[] {
  const offers = byValueOffers(valuesIn(search.node, [], [search.sought]), 'the items');
  const searchMethod = WITH_PREDICATE.get(search.name);
  if (searchMethod === undefined) return suggestions(rewriteFilledSet(search.collection), offers);
  return offers.flatMap(({ messageId, data = {} }) =>
    suggestions(rewriteSearch(search, searchMethod, data.method), [{ messageId, data }]),
  );
}

function rewriteSearch(
  { node, collection, sought }: Search,
  searchMethod: string,
  equality: string | undefined,
): Rewrite | undefined {
  const words = sourceCodeOf(node)
    .getTokens(node)
    .map(({ value }) => value);
  const isPlain =
    asMethodCall(node)?.receiver === collection &&
    /^(?:Identifier|(?:Member|Call|Array)Expression)$/.test(collection.type);
  if (!isPlain || words.some((word) => ['await', 'yield', '?.'].includes(word))) return undefined;
  const item = freeName('other', (name) => words.includes(name));
  const callee = [collection, `.${searchMethod}`];
  if (equality === undefined) {
    return { node, callee, items: [`(${item}) => `, ...DEEP_EQUAL, `(${item}, `, sought, ')'] };
  }
  const test = equality === 'toString' ? `String(${item}) === String(` : `${item}.${equality}(`;
  return { node, callee, items: [`(${item}) => ${test}`, sought, ')'] };
}
