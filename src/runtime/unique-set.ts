import type { UniqueSet as Instance, UniqueSetConstructor } from '../types/index.ts';
import { equals, hash, missing, type OptionRules } from './internal/arguments/option-rules.ts';
import { toIterable } from './internal/arguments/to-iterable.ts';
import { toPlan } from './internal/arguments/to-plan.ts';
import { KeyQueue, type Link } from './internal/indexes/key-queue.ts';
import { toMatcher } from './internal/indexes/matcher.ts';
import { asResult, keyOf, readKey } from './internal/keys/key-of.ts';
import { isNullish } from './internal/values/kind-of-value.ts';
import type { Plan } from './internal/plan.ts';
import { choose } from './internal/survivors/groups.ts';

const OPTIONS: OptionRules = {
  keep: ["'first'", "'last'", 'a function'],
  missing,
  equals,
  hash,
};

export type UniqueSet<T> = Instance<T>;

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
  readonly #plan: Plan;
  readonly #items: KeyQueue<unknown>;
  #offered = 0;

  constructor(items?: unknown, by?: unknown, options?: unknown) {
    const list = toIterable('UniqueSet', items);
    this.#plan = toPlan('UniqueSet', OPTIONS, by, options);
    this.#items = new KeyQueue(toMatcher(this.#plan, false));
    for (const item of list) this.add(item);
  }

  get size(): number {
    return this.#items.size;
  }

  add(item: unknown): this {
    const plan = this.#plan;
    const key = keyOf(plan, item, this.#offered++);
    if (key === 'drop') return this;
    const next = asResult(plan, item);
    const kept = this.#items.addIfAbsent(key, next);
    if (kept) kept.value = choose(plan.options.keep, kept.value, next);
    return this;
  }

  has(item: unknown): boolean {
    return this.#find(item) !== undefined;
  }

  get(item: unknown): unknown {
    return this.#find(item)?.value;
  }

  delete(item: unknown): boolean {
    const link = this.#find(item);
    if (link) this.#items.remove(link);
    return link !== undefined;
  }

  clear(): void {
    while (this.#items.oldest) this.#items.remove(this.#items.oldest);
    this.#offered = 0;
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return this.#items.values();
  }

  #find(item: unknown): Link<unknown> | undefined {
    const key = readKey(this.#plan, item);
    return this.#plan.options.missing && key.some(isNullish) ? undefined : this.#items.find(key);
  }
} as UniqueSetConstructor;
