/** Any function that can be called without `new`. */
export type AnyFunction = (...args: never) => unknown;

/**
 * Gives what a member of the type `Value` is: `'data'`, a `'callback'` held in a field, a
 * `'method'`, or `'either'` of those two. A method is the same on every item, so as a key it would
 * leave one survivor.
 */
export type MemberKind<Value> = [Value] extends [AnyFunction | null | undefined]
  ? [Value] extends [null | undefined]
    ? 'data'
    : FunctionKind<NonNullable<Value>>
  : 'data';

/**
 * Gives the kind of a function. The compiler compares the parameters of a method loosely and those
 * of a field strictly. Without parameters, or without strict mode, only the result gives a clue.
 */
type FunctionKind<Value> = [Value] extends [(...args: infer Args) => infer Result]
  ? TakesNothing extends (...args: Args) => Result
    ? KindByResult<Result>
    : TakesNothing extends Value
      ? 'method'
      : 'callback'
  : 'callback';

/** Fits any function whose parameters are compared loosely. */
type TakesNothing = (...args: never[]) => never;

/** Gives `'method'` for a result that the caller surely meant to use, as in `getId(): string`. */
type KindByResult<Result> = unknown extends Result
  ? 'either'
  : [Result] extends [void | PromiseLike<void>]
    ? 'either'
    : 'method';
