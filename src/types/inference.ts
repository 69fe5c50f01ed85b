/**
 * Gives a type that accepts `Box['accepts']` while `Subject` depends on a type parameter, and
 * `never` once it does not.
 *
 * The compiler checks a value against an unresolved `X['key']` by the branches that `X` could take.
 * It opens the box only then, so ordinary calls do not pay for what is in it. In a generic function,
 * `WhileGeneric<K, { accepts: string }>` takes any string; `WhileGeneric<'id', …>` is `never`.
 */
export type WhileGeneric<Subject, Box extends { accepts: unknown }> = ([Subject] extends [unknown]
  ? never
  : Box)['accepts'];

/**
 * Gives `never`, but guides inference as `Hint` would: the compiler reads both branches until it
 * has inferred `Subject`, and the first one afterwards. `InferOnly<P, ''>` keeps `'id'` a literal.
 */
export type InferOnly<Subject, Hint> = [Subject] extends [unknown] ? never : Hint;

/**
 * Gives whether `T` is `never`. Written in place, `[Alias<U>] extends [never]` would wait for `U`
 * even where the alias has been resolved.
 */
export type IsNever<T> = [T] extends [never] ? true : false;

/** Matches every value but `null` and `undefined`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/consistent-type-definitions -- an interface would not be reduced away from `string & {}`
export type NotNullish = {};

/** Gives the members of `T`. Inferring `T` from this builds it member by member. */
export type Copy<T> = { [K in keyof T]: T[K] };

/**
 * Gives the strings `Paths` unchanged. While they are unresolved the compiler takes them for some
 * string, and is spared a tour of everything that they might become.
 */
export type AsString<Paths> = [Paths, 0] extends [infer Text extends string, 0] ? Text : never;

/**
 * Gives the member `Name` of `Table`: `Lookup<{ a: 1; b: 2 }, 'a'>` gives `1`. Unlike the branches of
 * a conditional, the compiler computes no other and infers from none, even while `Name` is unresolved.
 */
export type Lookup<Table, Name> = (Table & Record<string, never>)[AsString<Name>];

/** Gives `Box['value']`, which the compiler does not look at until `Subject` is resolved. */
export type Lazy<Subject, Box> = Lookup<Box, 'value' | Pending<Subject>>;

/** Gives `never`, but not before `Subject` is resolved. It holds back any union that it is in. */
export type Pending<Subject> = [Subject] extends [unknown] ? never : never;

/** Gives a type that accepts the same `Keys`, but that editors do not offer as completions. */
export type NoCompletion<Keys> = Keys & { valueOf(): unknown };

/**
 * What an unknown item or key is typed as. Unlike `unknown`, it lets untyped data stay untyped and
 * fits a callback however its parameters are annotated.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as explained above
export type Untyped = any;

/** Accepts no argument, so that the compiler shows the `Text` in its error. */
export interface ErrorMessage<Text extends string> {
  readonly '~error': Text;
}
