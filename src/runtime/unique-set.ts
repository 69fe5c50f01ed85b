import type {
  Items,
  LookupKey,
  NotInferred,
  SetItem,
  SetKey,
  SetKeyOrOptions,
  SetOptions,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import type { NativeIterator } from '../types/native-iterator.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { toList } from './internal/arguments/lists.ts';
import { SET_OPTIONS } from './internal/arguments/options.ts';
import { toPlan, type Plan } from './internal/arguments/plan.ts';
import { Members } from './internal/survivors/members.ts';

/**
 * A collection that holds one item for each key, in insertion order. `ItemKey` is what `hasKey`,
 * `getByKey` and `deleteByKey` take.
 *
 * @example
 * ```ts
 * const users: UniqueSet<{ id: number }, number> = new UniqueSet([{ id: 1 }], 'id');
 * users.hasKey(1); // => true
 * ```
 */
export interface UniqueSet<T, ItemKey = unknown> {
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
  /* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- as a constraint, `ItemKey` does not keep sets with different keys from sharing a variable */
  /** Whether an item with this key is in the set. A key of several parts goes as an array. */
  hasKey<K extends ItemKey>(key: K): boolean;
  /** The item that has this key, if any. A key of several parts goes as an array. */
  getByKey<K extends ItemKey>(key: K): T | undefined;
  /** Removes the item that has this key, and says whether there was one. */
  deleteByKey<K extends ItemKey>(key: K): boolean;
  /* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */
  /** Removes all items. */
  clear(): void;
  /**
   * A new `UniqueSet` with the same items, key and options. The items themselves are not copied.
   *
   * @example
   * ```ts
   * const before = new UniqueSet([{ id: 1 }], 'id');
   * [before.clone().add({ id: 1 }).add({ id: 2 }).size, before.size]; // => [2, 1]
   * ```
   */
  clone(): UniqueSet<T, ItemKey>;
  /** The items, as `keys` gives them on a `Set`. These are not the keys that `by` reads. */
  keys(): NativeIterator<T>;
  /** The items, in insertion order. */
  values(): NativeIterator<T>;
  /** An `[item, item]` pair for each item, as on a `Set`. */
  entries(): NativeIterator<[T, T]>;
  /** Calls a function for each item, in insertion order, with the arguments that a `Set` passes. */
  forEach(callback: (item: T, sameItem: T, set: UniqueSet<T>) => void, thisArg?: unknown): void;
  [Symbol.iterator](): NativeIterator<T>;
}

/**
 * The type of the `UniqueSet` class, which a declaration file needs in order to name it.
 *
 * @example
 * ```ts
 * const Seen: UniqueSetConstructor = UniqueSet;
 * ```
 */
export interface UniqueSetConstructor {
  readonly prototype: UniqueSet<Untyped>;
  /**
   * Makes a Set that tells items apart by a key. `has`, `get` and `delete` take an item, not a key.
   *
   * @param items An iterable or array-like. `null` and `undefined` count as empty.
   * @param by A path, a function or an array of those, or else the options. By default, the item itself.
   * @param options `keep`, `missing`, `equals` and `hash`.
   * @example
   * ```ts
   * new UniqueSet([{ id: 1 }, { id: 1 }], 'id').size; // => 1
   * ```
   */
  new <T = Untyped, const By = NotInferred, List = never, Expected = never, Missing = undefined>(
    items?: Items<T, List>,
    by?: SetKeyOrOptions<SetItem<T, List, Expected>, By, List>,
    options?: WithMissing<
      Missing,
      SetOptions<SetItem<T, List, Expected>, SetKey<SetItem<T, List, Expected>, By, List, Missing>>
    >,
  ): UniqueSet<SetItem<T, List, Expected>, LookupKey<SetItem<T, List, Expected>, By, List>>;
}

/** Stands in for a `#private` field, which ES2020 lacks. */
const MEMBERS = /* @__PURE__ */ Symbol();

/** How Node, Deno and Bun ask an object what `console.log` should show. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * A Set that tells items apart by a key. `has`, `get` and `delete` take an item, not a key.
 *
 * @example
 * ```ts
 * const users = new UniqueSet([{ id: 1, name: 'old' }], 'id');
 * users.get({ id: 1, name: 'new' }); // => { id: 1, name: 'old' }
 * ```
 */
export const UniqueSet = class UniqueSet {
  private [MEMBERS]: Members;

  constructor(items?: unknown, by?: unknown, options?: unknown) {
    const list = toList('UniqueSet', items);
    const plan = toPlan('UniqueSet', SET_OPTIONS, by, options);
    this[MEMBERS] = new Members(plan);

    // `equals` may remember what it saw, unless the user's code can change a key between two items.
    if (plan.equals && this.add === UniqueSet.prototype.add && isInert(list)) {
      plan.twin = plan.equals.memoized?.('lasting');
    }
    for (const item of list) this.add(item);
    plan.twin = undefined;
  }

  get size(): number {
    return this[MEMBERS].items.size;
  }

  add(item: unknown): this {
    this[MEMBERS].add(item);
    return this;
  }

  has(item: unknown): boolean {
    const members = this[MEMBERS];
    return members.items.has(members.find(members.keyOf(item)));
  }

  hasKey(key: unknown): boolean {
    const members = this[MEMBERS];
    return members.items.has(members.find(toKey(members.plan, key)));
  }

  get(item: unknown): unknown {
    const members = this[MEMBERS];
    return members.items.get(members.find(members.keyOf(item)));
  }

  getByKey(key: unknown): unknown {
    const members = this[MEMBERS];
    return members.items.get(members.find(toKey(members.plan, key)));
  }

  delete(item: unknown): boolean {
    const members = this[MEMBERS];
    return members.delete(members.keyOf(item));
  }

  deleteByKey(key: unknown): boolean {
    const members = this[MEMBERS];
    return members.delete(toKey(members.plan, key));
  }

  clear(): void {
    this[MEMBERS].clear();
  }

  clone(): UniqueSet {
    const clone = new UniqueSet();
    clone[MEMBERS] = this[MEMBERS].clone();
    return clone;
  }

  keys(): IterableIterator<unknown> {
    return this.values();
  }

  values(): IterableIterator<unknown> {
    return resumable(this[MEMBERS].items.values());
  }

  entries(): IterableIterator<[unknown, unknown]> {
    return resumable(pairsOf(this.values()));
  }

  forEach(callback: unknown, thisArg?: unknown): void {
    if (typeof callback !== 'function') {
      throw badArgument('UniqueSet', 'the callback of forEach', 'a function', callback);
    }
    for (const item of this.values()) callback.call(thisArg, item, item, this);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return resumable(this[MEMBERS].items.values());
  }

  /** Hands the console a native Set under this class's name, which it knows how to lay out. */
  [INSPECT](): Set<unknown> {
    const shown = new (class UniqueSet extends Set<unknown> {})(this);
    return Object.defineProperty(shown, Symbol.toStringTag, { value: 'UniqueSet' });
  }
} as UniqueSetConstructor;

/** Checks a key that the user gave. One of several parts is an array. */
function toKey({ caller, by }: Plan, key: unknown): unknown {
  if (!Array.isArray(by)) return key;
  // The copy has no holes, which array methods would skip.
  if (Array.isArray(key) && key.length === by.length) return Array.from(key);
  throw badArgument(caller, 'the key', `an array of ${by.length} parts`, key);
}

/** Whether reading a list runs none of the user's code. */
function isInert(list: Iterable<unknown>): boolean {
  return Array.isArray(list) || list instanceof Set;
}

function* pairsOf(items: Iterable<unknown>): Generator<[unknown, unknown]> {
  for (const item of items) yield [item, item];
}

/** A loop that ends early closes a generator for good. A Set's iterator has no `return`, and goes on. */
function resumable<Item>(generator: IterableIterator<Item>): IterableIterator<Item> {
  return Object.assign<typeof generator, object>(generator, { return: undefined });
}
