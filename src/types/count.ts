/**
 * Gives whether a union has at most 24 members, without visiting them. The compiler tries the
 * values of a discriminant one by one, which this test needs, only if there are at most 25.
 */
export type AreFew<Members> = [Members] extends [never]
  ? true
  : { name: Members | 0 } extends { name: 0 } | { name: string | object }
    ? true
    : false;

/** Gives whether there are at most 8 `Names`, which is about what an error message shows. */
export type FitInMessage<Names extends string> = AreFew<`${1 | 2 | 3}${Names}`>;

/** Gives whether over 24 `Names` start with one letter, as among a DOM element's hundreds. */
export type AreCountless<Names extends string> =
  false extends FewPerInitial<Names, Initials<Names>> ? true : false;

/** Gives the first letters of the `Names`. */
type Initials<Names> = [Names] extends [`${infer Initial}${string}` | ''] ? Initial : never;

/** Gives, for each `Initial`, whether few of the `Names` start with it. */
type FewPerInitial<Names, Initial> = Initial extends string
  ? AreFew<Names & `${Initial}${string}`>
  : never;
