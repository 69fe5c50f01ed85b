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
  /** Removes all items. */
  clear(): void;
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
