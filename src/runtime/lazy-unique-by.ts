import type { LazyUniqueBy } from '../types/index.ts';
import { equals, hash, missing, type OptionRules } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { newKeyTest } from './internal/indexes/new-key-test.ts';
import { asResult, DROPPED, keyOf } from './internal/keys/key-of.ts';
import { filterLazily, filterLazilyAsync } from './internal/lazy/filter-lazily.ts';
import { recentKeyTest } from './internal/lazy/recent-keys.ts';
import { toAsyncIterable } from './internal/lazy/to-async-iterable.ts';

const isPositive = (value: unknown): value is number => typeof value === 'number' && value > 0;

const OPTIONS: OptionRules = {
  missing,
  equals,
  hash,
  window: ['a positive integer', (value) => isPositive(value) && Math.floor(value) === value],
  ttl: ['a positive number of milliseconds', isPositive],
};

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
  const forgets = plan.options.window ?? plan.options.ttl;
  const isNew = forgets ? recentKeyTest(matcher, plan.options) : newKeyTest(matcher);
  let index = 0;
  const sift = (item: unknown): unknown => {
    const key = keyOf(plan, item, index++);
    return key !== DROPPED && isNew(key) ? asResult(plan, item) : DROPPED;
  };
  const stream = toAsyncIterable(items);
  return stream
    ? filterLazilyAsync(stream, sift)
    : filterLazily(toIterable('lazyUniqueBy', items), sift);
}) as LazyUniqueBy;
