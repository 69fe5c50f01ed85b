import type { UniqueSet as Instance, UniqueSetConstructor } from '../types/index.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { toList } from './internal/arguments/lists.ts';
import { SET_OPTIONS } from './internal/arguments/options.ts';
import { toPlan } from './internal/arguments/plan.ts';
import { NONE } from './internal/key-index/key-index.ts';
import { Members } from './internal/survivors/members.ts';

export type UniqueSet<T> = Instance<T>;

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
  private readonly [MEMBERS]: Members;

  constructor(items?: unknown, by?: unknown, options?: unknown) {
    const list = toList('UniqueSet', items);
    const plan = toPlan('UniqueSet', SET_OPTIONS, by, options);
    this[MEMBERS] = new Members(plan, list);
  }

  get size(): number {
    return this[MEMBERS].size;
  }

  add(item: unknown): this {
    this[MEMBERS].add(item);
    return this;
  }

  has(item: unknown): boolean {
    return this[MEMBERS].groupOfItem(item) !== NONE;
  }

  hasKey(key: unknown): boolean {
    return this[MEMBERS].groupOfKey(key) !== NONE;
  }

  get(item: unknown): unknown {
    const members = this[MEMBERS];
    return members.get(members.groupOfItem(item));
  }

  getByKey(key: unknown): unknown {
    const members = this[MEMBERS];
    return members.get(members.groupOfKey(key));
  }

  delete(item: unknown): boolean {
    const members = this[MEMBERS];
    return members.delete(members.groupOfItem(item));
  }

  deleteByKey(key: unknown): boolean {
    const members = this[MEMBERS];
    return members.delete(members.groupOfKey(key));
  }

  clear(): void {
    this[MEMBERS].clear();
  }

  keys(): IterableIterator<unknown> {
    return this.values();
  }

  values(): IterableIterator<unknown> {
    return this[MEMBERS].values();
  }

  *entries(): IterableIterator<[unknown, unknown]> {
    for (const item of this.values()) yield [item, item];
  }

  forEach(callback: unknown, thisArg?: unknown): void {
    if (typeof callback !== 'function') {
      throw badArgument('UniqueSet', 'the callback of forEach', 'a function', callback);
    }
    for (const item of this.values()) callback.call(thisArg, item, item, this);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return this[MEMBERS].values();
  }

  /** Hands the console a native Set under this class's name, which it knows how to lay out. */
  [INSPECT](): Set<unknown> {
    const shown = new (class UniqueSet extends Set<unknown> {})(this);
    return Object.defineProperty(shown, Symbol.toStringTag, { value: 'UniqueSet' });
  }
} as UniqueSetConstructor;
