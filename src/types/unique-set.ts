import type { Untyped, WhileGeneric } from './inference.ts';
import type { ItemsParameter } from './inputs.ts';
import type { KeyArguments, NotInferred } from './key-arguments.ts';

/** A collection that holds one item for each key, in insertion order. */
export interface UniqueSet<T> {
  /** The number of items. */
  readonly size: number;
  /** Adds an item. If its key is taken, the `keep` option decides which item stays. */
  add(item: T): this;
  /** Whether an item with the same key is in the set. */
  has(item: T): boolean;
  /** The item in the set that has the same key, if any. */
  get(item: T): T | undefined;
  /** Removes the item with the same key, and says whether there was one. */
  delete(item: T): boolean;
  /** Whether an item with this key is in the set. A key of several parts goes as an array. */
  hasKey(key: unknown): boolean;
  /** The item that has this key, if any. A key of several parts goes as an array. */
  getByKey(key: unknown): T | undefined;
  /** Removes the item that has this key, and says whether there was one. */
  deleteByKey(key: unknown): boolean;
  /** Removes all items. */
  clear(): void;
  /** The items, as `keys` gives them on a `Set`. These are not the keys that `by` reads. */
  keys(): IterableIterator<T>;
  /** The items, in insertion order. */
  values(): IterableIterator<T>;
  /** An `[item, item]` pair for each item, as on a `Set`. */
  entries(): IterableIterator<[T, T]>;
  /** Calls a function for each item, in insertion order, with the arguments that a `Set` passes. */
  forEach(callback: (item: T, sameItem: T, set: UniqueSet<T>) => void, thisArg?: unknown): void;
  [Symbol.iterator](): IterableIterator<T>;
}

/** An interface for the reason given at `Keyed`. */
export interface UniqueSetConstructor {
  readonly prototype: UniqueSet<Untyped>;
  new <
    T = Untyped,
    const By = NotInferred,
    Source = never,
    Shape extends WhileGeneric<T, { accepts: unknown }> = never,
  >(
    items?: ItemsParameter<'items', T, Source, Shape>,
    by?: KeyArguments<T, By, 'set', Source, Shape>[0],
    options?: KeyArguments<T, By, 'set', Source, Shape>[1],
  ): UniqueSet<T>;
}
