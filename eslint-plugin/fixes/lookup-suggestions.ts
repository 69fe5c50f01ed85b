import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { freeName } from '../../tooling/free-name.ts';
import { placeOf } from '../collections/places.ts';
import type { FreshLookup } from '../elements/fresh-lookups.ts';
import { itemsIn } from '../elements/items.ts';
import type { Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { DEEP_EQUAL } from './code.ts';
import type { Rewrite } from './rewrite.ts';
import { rewriteFilledSet } from './set-rewrites.ts';
import { suggestions } from './suggestions.ts';
import { byValueOffers, type BY_VALUE_MESSAGES } from './value-offers.ts';

const SEARCH_METHODS = new Map([
  ['includes', 'some'],
  ['indexOf', 'findIndex'],
  ['lastIndexOf', 'findLastIndex'],
]);

/** Offers to look an object up by its value: in a `UniqueSet`, or with a search of the array. */
export function lookupSuggestions(
  file: File,
  lookup: FreshLookup,
): TSESLint.SuggestionReportDescriptor<keyof typeof BY_VALUE_MESSAGES>[] {
  const source = file.sourceCode;
  const offers = byValueOffers(source, itemsIn(file, [], [lookup.sought]), 'the items');
  const method = SEARCH_METHODS.get(lookup.name);
  if (method === undefined) {
    return suggestions(file, rewriteFilledSet(file, placeOf(source, lookup.collection)), offers);
  }
  return offers.flatMap(({ messageId, data = {} }) =>
    suggestions(file, searchRewrite(source, lookup, method, data.method), [{ messageId, data }]),
  );
}

function searchRewrite(
  source: Source,
  { node, collection, sought, kinds }: FreshLookup,
  method: string,
  equality: string | undefined,
): Rewrite | undefined {
  const words = source.getTokens(node).map(({ value }) => value);
  const isPlain = kinds && node.arguments.length === 1 && isTight(collection);
  if (!isPlain || words.some((word) => ['await', 'yield', '?.'].includes(word))) return undefined;
  const item = freeName('other', (name) => words.includes(name));
  const callee = [collection, `.${method}`];
  if (equality === undefined) {
    return { node, callee, items: [`(${item}) => `, ...DEEP_EQUAL, `(${item}, `, sought, ')'] };
  }
  const test = equality === 'toString' ? `String(${item}) === String(` : `${item}.${equality}(`;
  return { node, callee, items: [`(${item}) => ${test}`, sought, ')'] };
}

function isTight({ type }: TSESTree.Node): boolean {
  return /^(?:Identifier|(?:Member|Call|Array)Expression)$/.test(type);
}
