import type { Copy, InferOnly, Untyped } from './inference.ts';

type Items<T> = Iterable<T> | ArrayLike<T> | null | undefined;

type AsyncItems<T> = AsyncIterable<T> | WebStream<T>;

/**
 * As much of a `ReadableStream` as shows its chunks, so that the DOM's types are not needed. They
 * are read off `pipeTo`, because the overloads of `getReader` mix them up with byte buffers.
 */
interface WebStream<T> {
  getReader(): unknown;
  pipeTo(destination: { getWriter(): { write(chunk?: T): unknown } }): unknown;
}

/** What a kind of function accepts first, the items that `by` reads, and those that come out. */
interface Input<Accepts, Item, Kept = Item> {
  accepts: Accepts;
  item: Item;
  kept: Kept;
}

export interface Inputs<T, Source> {
  items: Input<Items<T>, T>;
  array: Input<T[] | null | undefined, T>;
  lists: ListsInput<T, Source, number>;
  firstAndOthers: ListsInput<T, Source, 0>;
  /** An editor completes by the first overload, which so needs to see async items too. */
  syncStream: Input<Items<T> | InferOnly<T, AsyncItems<T>>, T>;
  anyStream: Input<Items<T> | AsyncItems<T>, T>;
}

export type InputKind = keyof Inputs<never, never>;

/**
 * `[]` has the lists inferred as a tuple, which tells the first from the others. `T` is redundant
 * once the lists are known; until then it passes on the type that the caller expects.
 */
type ListsInput<T, Source, Kept extends number> = Input<
  readonly [] | readonly Items<T | ItemOf<T, Source, number>>[],
  ItemOf<T, Source, number>,
  ItemOf<T, Source, Kept>
>;

/** Inference would pick one list's item type as `T`, where the union of them all is needed. */
type ItemOf<T, Lists, Index extends number> = [Lists] extends [never]
  ? T
  : ItemOfList<(Lists & readonly unknown[])[Index]>;

type ItemOfList<List> = List extends Iterable<infer T> | ArrayLike<infer T>
  ? 0 extends 1 & List
    ? Untyped
    : T
  : never;

/**
 * The first parameter. Beside `T` it has two things inferred:
 *
 * - `Source`, the argument's own type. It stays `never` in a call with an explicit type argument.
 * - `Shape`, a copy of the item's properties. If `T` is a type parameter, they are those of its
 *   constraint, and can be offered. Otherwise the constraint on `Shape` turns it into `never`.
 */
// The tuple drops this name from hovers and errors.
export type ItemsParameter<Kind extends InputKind, T, Source, Shape> = [
  | Inputs<T, Source>[Kind]['accepts']
  | InferOnly<Source, Source | Inputs<Copy<Shape>, never>[Kind]['accepts']>,
][0];
