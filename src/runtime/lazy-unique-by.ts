import type {
  AnyItems,
  AsyncItems,
  Item,
  Key,
  KeyOrOptions,
  LazyOptions,
  NoAnyOf,
  NotInferred,
  StreamedItems,
  SyncItems,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import type { NativeIterator } from '../types/native-iterator.ts';
import { toList } from './internal/arguments/lists.ts';
import { STREAM_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { keyReader } from './internal/keys/key-reader.ts';
import { isMissing, keepsMissing } from './internal/keys/missing.ts';
import { asyncOpener } from './internal/streams/async-source.ts';
import { filterAsync } from './internal/streams/filter-async.ts';
import { filterSync } from './internal/streams/filter-sync.ts';
import { newKeyTest } from './internal/streams/new-keys.ts';

/* eslint-disable @typescript-eslint/unified-signatures --
   From four overloads on, an error shows only the last
   one, which accepts every source and so complains of the typo alone. */
/**
 * Removes duplicates as items are pulled, from an iterable, an async iterable or a stream, and
 * closes the source when you stop. On an endless source, bound its memory with `window` or `ttl`.
 *
 * @param items An iterable or array-like. An async source gives an async iterator instead.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `window`, `ttl`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * [...lazyUniqueBy([1, 1, 2, 1], { window: 1 })]; // => [1, 2, 1]
 * ```
 */
export function lazyUniqueBy<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: SyncItems<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, LazyOptions<Item<T, List>>, NoAnyOf>,
  options?: WithMissing<Missing, LazyOptions<Key<Item<T, List>, By, Missing>>>,
): NativeIterator<Item<T, List>>;
/**
 * Removes duplicates from an async iterable as its items are pulled.
 *
 * @param items An async iterable, which is closed when you stop.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `window`, `ttl`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * declare const events: AsyncIterable<{ id: number }>;
 * for await (const event of lazyUniqueBy(events, 'id', { ttl: 60_000 })) console.log(event);
 * ```
 */
export function lazyUniqueBy<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: AsyncItems<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, LazyOptions<Item<T, List>>, NoAnyOf>,
  options?: WithMissing<Missing, LazyOptions<Key<Item<T, List>, By, Missing>>>,
): AsyncIterableIterator<Item<T, List>>;
/**
 * Removes duplicates from a web stream as its items are pulled.
 *
 * @param items A `ReadableStream`, which is cancelled when you stop.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `window`, `ttl`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * declare const events: ReadableStream<{ id: number }>;
 * for await (const event of lazyUniqueBy(events, 'id', { ttl: 60_000 })) console.log(event);
 * ```
 */
export function lazyUniqueBy<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: StreamedItems<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, LazyOptions<Item<T, List>>, NoAnyOf>,
  options?: WithMissing<Missing, LazyOptions<Key<Item<T, List>, By, Missing>>>,
): AsyncIterableIterator<Item<T, List>>;
/**
 * Removes duplicates from a source that may be async as its items are pulled.
 *
 * @param items An iterable, an async iterable or a stream.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `window`, `ttl`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * declare const events: { id: number }[] | AsyncIterable<{ id: number }>;
 * for await (const event of lazyUniqueBy(events, 'id', { ttl: 60_000 })) console.log(event);
 * ```
 */
export function lazyUniqueBy<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: AnyItems<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List, LazyOptions<Item<T, List>>, NoAnyOf>,
  options?: WithMissing<Missing, LazyOptions<Key<Item<T, List>, By, Missing>>>,
): AsyncIterableIterator<Item<T, List>>;
/* eslint-enable @typescript-eslint/unified-signatures */
export function lazyUniqueBy(items: unknown, by?: unknown, options?: unknown): object {
  const plan = toPlan('lazyUniqueBy', STREAM_OPTIONS, by, options);
  const readKey = keyReader(plan.by);
  const isNew = newKeyTest(plan);
  let count = 0;
  const passes = (item: unknown): boolean => {
    const index = count++;
    const key = readKey(item);
    return isMissing(plan, key) ? keepsMissing(plan, index) : isNew(key);
  };
  const open = asyncOpener(items);
  if (open) return filterAsync(plan, open, passes);
  return filterSync(plan, toList('lazyUniqueBy', items), passes);
}
