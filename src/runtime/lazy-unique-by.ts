import type { LazyUniqueBy } from '../types/index.ts';
import { equals, hash, missing, type OptionRules } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { newKeyTest } from './internal/indexes/new-key-test.ts';
import { asResult, keyOf } from './internal/keys/key-of.ts';
import { DROPPED, filterLazily, filterLazilyAsync } from './internal/lazy/filter-lazily.ts';
import { recentKeyTest } from './internal/lazy/recent-keys.ts';
import { toAsyncIterable } from './internal/lazy/to-async-iterable.ts';

const OPTIONS: OptionRules = { missing, equals, hash, window: ['a number'], ttl: ['a number'] };

/**
 * Removes duplicates as items are pulled, from an iterable, an async iterable or a stream, and
 * closes the source when you stop. On an endless source, bound its memory with `window` or `ttl`.
 *
 * @example
 * ```ts
 * [...lazyUniqueBy([1, 1, 2, 1], { window: 1 })]; // => [1, 2, 1]
 * ```
 */
export const lazyUniqueBy = ((
  items: unknown,
  by: unknown,
  options: unknown,
): Generator | AsyncGenerator => {
  const plan = toPlan('lazyUniqueBy', OPTIONS, by, options);
  const matcher = toMatcher(plan, false);
  const forgets = (plan.options.window ?? plan.options.ttl) !== undefined;
  const isNew = forgets ? recentKeyTest(matcher, plan) : newKeyTest(matcher);
  let index = 0;
  const sift = (item: unknown): unknown => {
    const key = keyOf(plan, item, index++);
    return key === 'keep' || (key !== 'drop' && isNew(key)) ? asResult(plan, item) : DROPPED;
  };
  const stream = toAsyncIterable(items);
  return stream
    ? filterLazilyAsync(stream, sift)
    : filterLazily(toIterable('lazyUniqueBy', items), sift);
}) as LazyUniqueBy;
