import type { TSESTree } from '@typescript-eslint/utils';
import { uniqueByRewrite } from '../fixes/rewrite.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe } from './dedupe.ts';
import { searchOfFilter } from './filter.ts';
import { searchOfReduce } from './reduce.ts';

const RECOGNISERS = new Map([
  ['filter', searchOfFilter],
  ['reduce', searchOfReduce],
]);

/** Recognises a `filter` or `reduce` that searches a list once for each of its items. */
export function asHandWrittenDedupe(source: Source, node: TSESTree.Node): Dedupe | undefined {
  const call = asMethodCall(node);
  const search = call && RECOGNISERS.get(call.name)?.(source, call);
  if (!search || !mayBeArray(source, call.receiver)) return undefined;
  const { name, comparison, isLoose = false } = search;
  // Keys may use a `this` of their own, or names that are in scope only where they are declared.
  const [callback = node] = call.args;
  const isInline =
    callback.type === 'ArrowFunctionExpression' ||
    (callback.type === 'FunctionExpression' &&
      source.getTokens(callback).every(({ value }) => value !== 'this'));
  const isMovable = isInline || comparison.by === 'item' || comparison.by === 'deep-equality';
  return {
    form: 'search',
    node,
    name,
    lists: [call.receiver],
    comparison,
    isLoose,
    rewrite:
      isMovable && !search.doesMore
        ? {
            ...uniqueByRewrite(node, call.receiver),
            survivor: search.keepsLast ? 'last-in-place' : undefined,
          }
        : undefined,
  };
}

/** Other things have a `filter` too, and give back their own kind: typed arrays, streams, chains. */
function mayBeArray(source: Source, receiver: TSESTree.Node): boolean {
  const types = typesOf(source);
  if (!types) return true;
  return types
    .members(types.at(receiver))
    .every((type) => types.isAny(type) || types.checker.isArrayLikeType(type));
}
