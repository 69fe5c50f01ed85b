/**
 * The options of `uniqueBy` for items of type `T`. Give `Key` when `equals` or `hash` needs the type
 * of the keys; without it the options suit any `by`.
 *
 * @example
 * ```ts
 * const newest: UniqueOptions<{ id: number }> = { keep: 'last', missing: 'drop' };
 * ```
 */
export interface UniqueOptions<T, Key = unknown> {
  /**
   * Which of the items that share a key survives: the `'first'` (default), the `'last'`, `'none'`,
   * or what a function picks or merges.
   */
  keep?: 'first' | 'last' | 'none' | ((kept: T, next: T) => T) | undefined;
  /** Whether the survivor stands at its key's `'first'` (default) or `'last'` occurrence. */
  position?: 'first' | 'last' | undefined;
  /**
   * What to do with items whose key, or any part of it, is nullish: `'compare'` them like any other
   * (default), `'keep'` all, `'drop'` all, or `'throw'`.
   */
  missing?: 'compare' | 'keep' | 'drop' | 'throw' | undefined;
  /** Compares two keys, or two parts of keys. By default they compare as in a `Set`. */
  equals?: ((candidate: Key, kept: Key) => boolean) | undefined;
  /** Makes `equals` take linear time: keys that hash apart are never compared. */
  hash?: ((key: Key) => string | number) | undefined;
}

// The rest are aliases, which a user's declaration file can spell out. An interface would have to be
// exported for that.

/** The options of `uniqueAdjacent`, where a run has one place. */
export type AdjacentOptions<T, Key = T> = Omit<UniqueOptions<T, Key>, 'position'>;

/** The options that say which keys match. */
export type MatchOptions<Key> = Pick<UniqueOptions<unknown, Key>, 'missing' | 'equals' | 'hash'>;

/** The options of a `UniqueSet`. */
export type SetOptions<T, Key = T> = MatchOptions<Key> & {
  /** Which item a repeated key leaves: the `'first'` (default), the `'last'`, or a function's. */
  keep?: Exclude<UniqueOptions<T>['keep'], 'none'>;
};

/** The options of `lazyUniqueBy`. */
export type LazyOptions<Key> = MatchOptions<Key> & {
  /** Remember only this many of the most recently seen keys. `1` drops adjacent repeats. */
  window?: number | undefined;
  /** Forget a key this many milliseconds after it was let through. */
  ttl?: number | undefined;
};

/** The options of `groupsBy`, where every group has a survivor. */
export type GroupOptions<T, Key = T> = SetOptions<T, Key> & Pick<UniqueOptions<T>, 'position'>;

/**
 * Accepts the `Options`, and has their `missing` inferred as `Missing`. Being conditional, it is
 * resolved before a `keep` function is typed, which can then return a literal or a tuple.
 */
export type WithMissing<Missing, Options> = [Missing] extends [unknown]
  ? Options
  : { missing: Missing };

/** The values of `missing` under which a nullish key is never compared. */
export type SkipsNullish = 'keep' | 'drop' | 'throw';
