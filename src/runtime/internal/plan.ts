export type Reader = (item: unknown) => unknown;

/** What tells an item apart: one part for each member of `by`. */
export type Key = readonly unknown[];

type Hash = (part: unknown) => unknown;

interface Equals {
  (candidate: unknown, kept: unknown): unknown;
  /** The hash to use where the options give none. */
  readonly hash?: Hash;
  /** Gives a twin that may remember what it has seen, for use while no key can change. */
  readonly memoized?: () => Equals;
}

/** An option that was given its default value is unset here. */
export interface Options {
  readonly keep?: 'last' | 'none' | ((kept: unknown, next: unknown) => unknown);
  readonly position?: 'last';
  readonly missing?: 'keep' | 'drop' | 'throw';
  readonly equals?: Equals;
  readonly hash?: Hash;
  readonly window?: number;
  readonly ttl?: number;
}

/** One call's `by` and options, checked: all that the shared parts know of their caller. */
export interface Plan {
  /** The public function's name, for error messages. */
  readonly caller: string;
  /** One for each part of the key. */
  readonly readers: readonly [Reader, ...Reader[]];
  readonly options: Options;
}
