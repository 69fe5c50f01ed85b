/**
 * Accepts `Accepted` while `Subject` is a type parameter, and is `never` once it is known.
 *
 * The compiler checks a value against an unresolved `X['key']` by the branches that `X` could take.
 * It computes `Accepted` only then, so ordinary calls do not pay for it.
 */
export type WhileGeneric<Subject, Accepted> = ([Subject] extends [unknown]
  ? never
  : { accepted: Accepted })['accepted'];

/**
 * Guides inference as `Hint` would, and accepts nothing: the compiler reads both branches until it
 * has inferred `Subject`, and the first one afterwards.
 */
export type InferOnly<Subject, Hint> = [Subject] extends [unknown] ? never : Hint;

/**
 * What an unknown item or key is typed as. Unlike `unknown`, it lets untyped data stay untyped and
 * fits a callback however its parameters are annotated.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as explained above
export type Untyped = any;
