import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall, calledName, type MethodCall } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { definitionOf } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe } from './dedupe.ts';
import { searchOfFilter } from './filter.ts';
import { searchOfReduce } from './reduce.ts';
import type { Search } from './search.ts';

/** These ask whether a list has duplicates, or for the first one, with the callback of a `filter`. */
const REPEAT_TESTS = ['some', 'every', 'find', 'findIndex'];

const MENTIONS_SEARCH = /[iI]ndex|includes|find|some/;

/** Recognises a `filter` or `reduce`, or a test for repeats, that searches a list once for each of its items. */
export function asSearchingDedupe(file: File, node: TSESTree.CallExpression): Dedupe | undefined {
  const source = file.sourceCode;
  const call = asMethodCall(node);
  const [callback] = call?.args ?? [];
  const search = call && callback && searchOf(file, call, callback);
  if (!search || !mayBeArray(source, call.receiver)) return undefined;
  const { name, comparison, keepsLast = false, isLoose = false, flattens = false } = search;
  // Keys may use a `this` of their own, or names that are in scope only where they are declared.
  const isInline =
    callback.type === 'ArrowFunctionExpression' ||
    (callback.type === 'FunctionExpression' &&
      source.getTokens(callback).every(({ value }) => value !== 'this'));
  const hasMovableKeys = isInline || comparison.by === 'item' || comparison.by === 'deep-equality';
  // A second argument of `filter` would be dropped, and with it whatever evaluating it does.
  const hasSurplus = call.args.length > (call.name === 'filter' ? 1 : 2);
  return {
    form: 'search',
    node,
    name: isFunction(callback) ? name : (calledName(callback) ?? name),
    lists: [call.receiver],
    comparison,
    lookups: isInline ? [search.node] : [],
    isMovable: hasMovableKeys && !search.doesMore && !hasSurplus,
    keepsLast,
    keepsRepeats: search.keepsRepeats ?? false,
    isLoose,
    flattens,
  };
}

function searchOf(file: File, call: MethodCall, callback: TSESTree.Node): Search | undefined {
  if (call.name === 'reduce') return searchOfReduce(file.sourceCode, call);
  if (REPEAT_TESTS.includes(call.name) && isFunction(callback)) {
    const search = searchOfFilter(file.sourceCode, callback, call.receiver);
    return search && { ...search, keepsRepeats: true, doesMore: true };
  }
  const defined =
    call.name === 'filter' && definitionOf(file, callback, (text) => MENTIONS_SEARCH.test(text));
  if (!defined) return undefined;
  if (defined.file === file) return searchOfFilter(file.sourceCode, defined.fn, call.receiver);
  // Keys that are written in another file are judged when that file is linted.
  const search = searchOfFilter(defined.file.sourceCode, defined.fn, undefined);
  return search?.comparison.by === 'item' ? search : undefined;
}

/** Other things have a `filter` too, and give back their own kind: typed arrays, streams, chains. */
function mayBeArray(source: Source, receiver: TSESTree.Node): boolean {
  const types = typesOf(source);
  if (!types) return true;
  return types
    .members(types.at(receiver))
    .every((type) => types.isAny(type) || types.checker.isArrayLikeType(type));
}
