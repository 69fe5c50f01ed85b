/**
 * Gives whether a union has at most 24 members, without visiting them. The compiler tries the
 * values of a discriminant one by one, which this test needs, only if there are at most 25.
 */
export type AreFew<Members> = unknown extends Members
  ? true
  : { name: Members | true } extends { name: true } | { name: PropertyKey | NotAKey }
    ? true
    : false;

/** Matches whatever else may be passed where a path can. */
export type NotAKey = object | null | undefined;

/** Gives the `Members` if they are few enough to visit, and otherwise `never`. */
export type IfFew<Members> = AreFew<Members> extends true ? Members : never;

/** Gives whether there are at most 8 `Names`, which is about what an error message shows. */
export type FitInMessage<Names extends string> = AreFew<`${1 | 2 | 3}${Names}`>;

/** Gives each letter that over 24 of the `Names` start with: `'a' | 'o'` for a DOM element's keys. */
export type CrowdedInitials<Names> = [Names] extends [
  `${infer Initial}${string}` | '' | number | symbol | NotAKey,
]
  ? Initial extends string
    ? AreFew<Names & `${Initial}${string}`> extends true
      ? never
      : Initial
    : never
  : never;
