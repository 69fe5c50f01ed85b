import type { Copy } from './inference.ts';

/**
 * Gives `T` itself, or for a generic `T` a copy of the members that it is known to have. With
 * `U extends { id: number }`, both `U` and `Partial<U>` give an object with an `id`.
 *
 * A test such as `T extends X` waits while `T` is generic, and a path type that waits can neither
 * complete nor name a typo. This waits for `Until` instead, which a caller sets to the path.
 */
export type Known<T, Until, IfBlank = Until> =
  IsResolved<T, Until> extends true ? T : ByMembers<T, IfBlank>;

/** Gives `true` unless `T` is generic, as soon as `Until` is resolved. */
export type IsResolved<T, Until> = Heard<Signal<T>, Signal<Until>>;

/** Gives a type that is unresolved in a signature, and resolved at each call, even in generic code. */
export type AtCall<List> = ByMembers<List, List>;

/** Gives `[true]`, and is unresolved while `T` is generic. */
type Signal<T> = [T] extends [unknown] ? [true] : never;

/** Gives what is in a `Signal`. From an unresolved one nothing can be inferred: it gives `unknown`. */
type Heard<Subject, Until> = [Subject[], Until] extends [[infer Answer][], unknown]
  ? Answer
  : never;

/** Gives `Known` at a higher cost, but waits for `Until` only if `T` shows no members at all. */
type ByMembers<T, Until> = Evidence<T> extends Reading<infer Found, Until> ? Found : never;

/** Holds two views of `T`, from which a `Reading` infers the better. */
interface Evidence<T> {
  /** Says nothing while `T` is generic. Otherwise it outranks `members`. */
  itself: [T] extends [unknown] ? [T] : never;
  /** The compiler lists an intersection's members by looking at constraints. */
  members: T & Blank;
  ready: 0;
}

/** Infers `Found` from `Evidence`. Each second alternative lets it fit, whatever was inferred. */
interface Reading<Found, Until> {
  itself: [Found] | [unknown];
  members: Copy<Found> | Blank;
  ready: unknown extends Found ? Waits<Until> : 0;
}

/** Gives `0`, which does not fit it until `Until` is resolved. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a test that infers is sure to wait
type Waits<Until> = [Until] extends [infer Resolved] ? 0 : never;

/** Adds no member to an intersection. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `T & {}` may be reduced to `T`
interface Blank {}
