export type Reader = (item: unknown) => unknown;

export type Hash = (key: unknown) => unknown;

export interface Equals {
  (candidate: unknown, kept: unknown): unknown;
  /** The hash to use where the options give none. */
  readonly hash?: Hash;
  /** Gives a twin that may remember what it has seen, for use while no key can change. */
  readonly memoized?: () => Equals;
}

export interface Options {
  readonly keep?: 'first' | 'last' | 'none' | ((kept: unknown, next: unknown) => unknown);
  readonly position?: 'first' | 'last';
  readonly missing?: 'compare' | 'keep' | 'drop' | 'throw';
  readonly equals?: Equals;
  readonly hash?: Hash;
  readonly window?: number;
  readonly ttl?: number;
}

/** One call's `by` and options, checked: all that the shared parts know of their caller. */
export interface Plan {
  /** The public function's name, for error messages. */
  readonly caller: string;
  /** Gives an item's key; `undefined` where items are their own keys. */
  readonly read: Reader | undefined;
  /** Whether each key is an array of parts. */
  readonly composite: boolean;
  readonly options: Options;
}
