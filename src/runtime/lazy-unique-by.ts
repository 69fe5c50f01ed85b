import type { LazyUniqueBy } from '../types/index.ts';
import { toList } from './internal/arguments/lists.ts';
import { STREAM_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { asyncOpener } from './internal/streams/async-source.ts';
import { filterAsync } from './internal/streams/filter-async.ts';
import { filterSync } from './internal/streams/filter-sync.ts';
import { newItemTest } from './internal/survivors/new-items.ts';

/**
 * Removes duplicates as items are pulled, from an iterable, an async iterable or a stream, and
 * closes the source when you stop. On an endless source, bound its memory with `window` or `ttl`.
 *
 * @example
 * ```ts
 * [...lazyUniqueBy([1, 1, 2, 1], { window: 1 })]; // => [1, 2, 1]
 * ```
 */
export const lazyUniqueBy = ((items: unknown, by: unknown, options: unknown): object => {
  const plan = toPlan('lazyUniqueBy', STREAM_OPTIONS, by, options);
  const isNew = newItemTest(plan);
  const open = asyncOpener(items);
  if (open) return filterAsync(plan, open, isNew);
  return filterSync(plan, toList('lazyUniqueBy', items), isNew);
}) as LazyUniqueBy;
