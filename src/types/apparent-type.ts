import type { Copy, Untyped } from './inference.ts';

/**
 * Gives `T` itself, or for a generic `T` a copy of the members that it is known to have. With
 * `U extends { id: number }`, both `U` and `Partial<U>` give an object with an `id`.
 *
 * A test such as `T extends X` waits while `T` is generic, and a path type that waits can neither
 * complete nor name a typo. This waits for `Until` instead, which a caller sets to the path.
 */
export type ApparentType<T, Until, IfNoMembers = Until> =
  IsResolved<T, Until> extends true ? T : ByMembers<T, IfNoMembers>;

/** Gives `true` unless `T` is generic, as soon as `Until` is resolved. */
export type IsResolved<T, Until> = DeferredAnswer<ResolvedMarker<T>, ResolvedMarker<Until>>;

/** Gives whether `T` is `unknown` or `any`, without waiting for a generic `T`. */
export type IsUnknown<T, Until> =
  IsResolved<T, Until> extends true ? (unknown extends T ? true : false) : false;

/** Gives `Then` if `T` is `never`, and otherwise nothing, without waiting for a generic `T`. */
export type IfNever<T, Until, Then> =
  IsResolved<T, Until> extends true ? ([T] extends [never] ? Then : never) : never;

/** Gives what to check paths against. Away from a list `T` is unknown, and every path will do. */
export type Checkable<T, Until> = IsUnknown<T, Until> extends true ? Untyped : T;

/** Gives a type that is unresolved in a signature, and resolved at each call, even in generic code. */
export type AtCall<List> = ByMembers<List, List>;

/** Gives `[true]`, and is unresolved while `T` is generic. */
type ResolvedMarker<T> = [T] extends [unknown] ? [true] : never;

/** Gives what is in a `ResolvedMarker`. From an unresolved one nothing can be inferred: it gives `unknown`. */
type DeferredAnswer<Subject, Until> = [Subject[], Until] extends [[infer Answer][], unknown]
  ? Answer
  : never;

/** Gives `ApparentType` at a higher cost, but waits for `Until` only if `T` shows no members at all. */
type ByMembers<T, Until> = TwoViews<T> extends InferFromViews<infer Found, Until> ? Found : never;

/** Holds two views of `T`, from which `InferFromViews` infers the better. */
interface TwoViews<T> {
  /** Says nothing while `T` is generic. Otherwise it outranks `members`. */
  itself: [T] extends [unknown] ? [T] : never;
  /** The compiler lists an intersection's members by looking at constraints. */
  members: T & NoMembers;
  ready: 0;
}

/** Infers `Found` from `TwoViews`. Each second alternative lets it fit, whatever was inferred. */
interface InferFromViews<Found, Until> {
  itself: [Found] | [unknown];
  members: Copy<Found> | NoMembers;
  ready: unknown extends Found ? WaitFor<Until> : 0;
}

/** Gives `0`, which does not fit it until `Until` is resolved. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a test that infers is sure to wait
type WaitFor<Until> = [Until] extends [infer Resolved] ? 0 : never;

/** Adds no member to an intersection. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `T & {}` may be reduced to `T`
interface NoMembers {}
