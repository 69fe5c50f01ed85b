import type { AtCall, IsResolved } from './apparent-type.ts';
import type { InferOnly, IsNever, Untyped } from './inference.ts';

/** Holds items of the type `T`. `null` and `undefined` count as empty. */
type Collection<T> = Iterable<T> | ArrayLike<T> | null | undefined;

/**
 * As much of a `ReadableStream` as shows its chunks, so that the DOM's types are not needed. They
 * are read off `pipeTo`, because the overloads of `getReader` mix them up with byte buffers.
 */
interface WebStream<T> {
  getReader(): unknown;
  pipeTo(destination: { getWriter(): { write(chunk?: T): unknown } }): unknown;
}

/**
 * Gives `Accepted`, and has `List` inferred as the argument's own type. After an explicit type
 * argument nothing is inferred, so `List` stays `never`.
 */
type InferringList<List, Accepted> = [List] extends [unknown] ? Accepted : List & object;

/**
 * Accepts an iterable or an array-like of `T`, and has its own type inferred as `List`. The hint
 * passes on the type that the caller expects: `const tags: Tag[] = uniqueBy(['a'])`.
 */
export type Items<T, List> = InferringList<
  List,
  Collection<Item<T, List>> | InferOnly<List, Collection<T>>
>;

/** Accepts an array of `T` that may be changed. */
export type MutableItems<T, List> = InferringList<List, T[] | Item<T, List>[] | null | undefined>;

/** Accepts `Items`. It also infers the `T` of a stream, since an editor completes by one overload. */
export type SyncItems<T, List> = InferringList<
  List,
  Collection<Item<T, List>> | InferOnly<List, Collection<T> | AsyncIterable<T> | WebStream<T>>
>;

/** Accepts an async iterable of `T`. */
export type AsyncItems<T, List> = InferringList<List, AsyncIterable<Item<T, List>>>;

/** Accepts a web stream of `T`. */
export type StreamedItems<T, List> = InferringList<List, WebStream<T>>;

/** Accepts any source of `T`, whether or not it has to be waited for. */
export type AnyItems<T, List> = InferringList<
  List,
  Collection<Item<T, List>> | AsyncIterable<Item<T, List>> | WebStream<T>
>;

/**
 * Gives the type of an item of `List`: for `A[] | B[]` the compiler infers `T` as just `A`, and this
 * gives `A | B`. Until `List` is inferred it is a bare `T`, from which an argument such as
 * `Object.values(x)` infers nothing. From a union with `T` it would infer `never`.
 */
export type Item<T, List> =
  IsResolved<List, AtCall<List>> extends true
    ? [List] extends [never]
      ? T
      : T | OtherItem<T, List>
    : T;

/** Gives whether the call has explicit type arguments, after which `List` is not inferred. */
export type IsExplicit<List> = IsResolved<List, AtCall<List>> extends true ? IsNever<List> : false;

/** Gives the items that `T` misses. An array of `T` is the fast path. */
type OtherItem<T, List> = List[] extends (readonly T[])[] ? never : Uncovered<Elements<List>, T>;

/** Gives `Found` unless `T` covers it. The arrays keep the test from waiting for a generic `T`. */
type Uncovered<Found, T> = Found[] extends T[] ? never : Found;

/** Gives the union of the elements of `List`, or `never` if it shows none. */
type Elements<List> = 0 extends 1 & List
  ? never
  : [List | never[]] extends [readonly (infer Element)[] | null | undefined]
    ? Element
    : Yielded<List>;

/** Gives what the iterables and array-likes among `List` hold. */
type Yielded<List> = [List | never[]] extends [
  Collection<infer Element> | AsyncIterable<infer Element> | object,
]
  ? Element
  : never;

/**
 * Accepts several lists. `[]` has them inferred as a tuple, which tells the first from the others.
 * `T` is redundant once they are known; until then it passes on the type that the caller expects.
 */
export type ItemLists<T, Lists> = InferringList<
  Lists,
  readonly [] | readonly Collection<T>[] | readonly Collection<AnyItem<T, Lists>>[]
>;

/** Gives the type of an item of any of the `Lists`: `[A[], B[]]` gives `A | B`. */
export type AnyItem<T, Lists> = ItemAt<T, Lists, number>;

/** Gives the type of an item of the first of the `Lists`: `[A[], B[]]` gives `A`. */
export type FirstItem<T, Lists> = ItemAt<T, Lists, 0>;

/** Gives the items of the list at `Index`, or `T` after an explicit type argument. */
type ItemAt<T, Lists, Index extends number> = [Lists] extends [never]
  ? T
  : ItemOfList<(Lists & readonly unknown[])[Index]>;

/** Gives the items of each member of `List`. */
export type ItemOfList<List> = List extends Iterable<infer T> | ArrayLike<infer T>
  ? 0 extends 1 & List
    ? Untyped
    : T
  : never;
