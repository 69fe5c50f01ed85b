/**
 * Accepts `Box['accepts']` while `Subject` depends on a type parameter, and is `never` otherwise.
 *
 * The compiler checks a value against an unresolved `X['key']` by the branches that `X` could take.
 * It opens the box only then, so ordinary calls do not pay for what is in it.
 */
export type WhileGeneric<Subject, Box extends { accepts: unknown }> = ([Subject] extends [unknown]
  ? never
  : Box)['accepts'];

/**
 * Guides inference as `Hint` would, and accepts nothing: the compiler reads both branches until it
 * has inferred `Subject`, and the first one afterwards.
 */
export type InferOnly<Subject, Hint> = [Subject] extends [unknown] ? never : Hint;

/** As a hint, has `T` inferred member by member, also while some members have yet to be typed. */
export type Copy<T> = { [K in keyof T]: T[K] };

/**
 * `Paths` itself. While it is unresolved the compiler takes it for some string, and is spared a tour
 * of everything that it might become.
 */
export type Sealed<Paths> = [Paths] extends [infer Text extends string] ? Text : never;

/**
 * What an unknown item or key is typed as. Unlike `unknown`, it lets untyped data stay untyped and
 * fits a callback however its parameters are annotated.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as explained above
export type Untyped = any;
