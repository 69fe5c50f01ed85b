/**
 * Gives whether a union has at most 24 strings, without visiting them: the compiler tries a
 * discriminant's values one by one only up to 25.
 */
export type AreFew<Names> = [Names] extends [never]
  ? true
  : { name: Names | 0 } extends { name: 0 } | { name: string | object }
    ? true
    : false;

/** Gives whether a union has at most 8 strings, which is about what an error message shows. */
export type FitInMessage<Names extends string> = AreFew<`${1 | 2 | 3}${Names}`>;

/** Gives whether over 24 names start with one letter, as among a DOM element's hundreds of keys. */
export type AreCountless<Names extends string> =
  false extends ByInitial<Names, Initials<Names>> ? true : false;

type Initials<Names> = [Names] extends [`${infer Initial}${string}` | ''] ? Initial : never;

type ByInitial<Names, Initial> = Initial extends string
  ? AreFew<Names & `${Initial}${string}`>
  : never;
