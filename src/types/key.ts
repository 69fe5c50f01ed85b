import type { AnyOfKey } from './any-of.ts';
import type { AtCall, IsResolved } from './apparent-type.ts';
import type { AreFew } from './count.ts';
import type { Lazy, Lookup, NotNullish, Untyped } from './inference.ts';
import type { IsExplicit } from './items.ts';
import type { SkipsNullish } from './options.ts';
import type { PathValue } from './path.ts';
import type { ValueAt } from './walk.ts';

/**
 * The default of `By`. It stands while the compiler has yet to look at a callback, while an editor
 * asks what could be written, and throughout a call that has an explicit type argument.
 */
export type NotInferred = Record<'not inferred', true>;

/**
 * Gives what `equals` and `hash` get: the key that `By` reads from a `T`, or any one part of it.
 * An optional `'email'` gives `string | undefined`, or `string` if `Missing` is `'drop'`.
 */
export type Key<T, By, Missing> = [By] extends [never]
  ? never
  : IsWorthWalking<T, By> extends true
    ? ((PathValue<T, By> & ValueByConstraint<T, By>) | KeyOfOthers<T, By>) & Compared<Missing>
    : Lazy<By, { value: KeyOfLargeUnion<T, By> & Compared<Missing> }>;

/** Gives the values that are compared under `Missing`, which is `never` until it has been inferred. */
type Compared<Missing> = [Missing] extends [never]
  ? unknown
  : [Missing] extends [SkipsNullish]
    ? NotNullish
    : unknown;

/** Gives `false` for many paths, and for a plain key of a union of many types, such as syntax nodes. */
type IsWorthWalking<T, By> = AreFew<
  IsResolved<T, By> extends true ? ([By] extends [keyof T] ? T | By : By) : By
>;

/** Gives what can be said of more paths than are worth walking. */
type KeyOfLargeUnion<T, By> = [By] extends [keyof T] ? T[By] : Untyped;

/** Gives what the constraint says of a `PathValue` that is generic, and otherwise `unknown`. */
type ValueByConstraint<T, P> = P extends PropertyKey
  ? IsResolved<PathValue<T, P>, P> extends true
    ? unknown
    : ValueAt<T, P>
  : never;

/**
 * Gives the key that anything but a path reads. The box lets a wrapper's generic path count as
 * `never` here, so that its options can be typed with `PathValue` alone.
 */
type KeyOfOthers<T, By> = (By extends PropertyKey
  ? [never]
  : By extends NotInferred
    ? [Untyped]
    : By extends readonly (infer Part)[]
      ? [Key<T, Part, 'compare'>]
      : By extends AnyOfKey<never, infer Parts>
        ? [unknown extends Parts ? Untyped : Key<T, Parts, 'drop'>]
        : [Returned<By, T>])[0];

/** Gives the result of the function `By`. Anything else leaves the item `T` as its own key. */
type Returned<By, T> = By extends (...args: never) => infer Result ? Result : T;

/**
 * Gives a key as `hasKey` takes it: `'id'` gives `number`, and `['id', 'name']` a pair. It is
 * `unknown` where `By` is generic, and `WithoutBy` where it was not inferred.
 */
export type WholeKey<T, By, List, WithoutBy = unknown> = Lookup<
  {
    resolved: AreFew<By> extends true
      ? WholeKeyOfEach<T, By, List, WithoutBy>
      : KeyOfLargeUnion<T, By>;
    generic: unknown;
  },
  IsResolved<By, AtCall<List>> extends true ? 'resolved' : 'generic'
>;

/** Gives the `WholeKey` for each member of `By`. */
type WholeKeyOfEach<T, By, List, WithoutBy> = By extends PropertyKey
  ? ValueAt<T, By>
  : By extends NotInferred
    ? WithoutBy
    : By extends readonly unknown[]
      ? { readonly [I in keyof By]: WholeKey<T, By[I], List> }
      : By extends AnyOfKey<never, infer Parts>
        ? WholeKey<T, unknown extends Parts ? NotInferred[] : Parts, List>
        : Returned<By, T>;

/** Gives the `key` of a group, which is the item itself where no `by` was passed. */
export type GroupKey<T, By, List> = WholeKey<
  T,
  By,
  List,
  IsExplicit<List> extends true ? unknown : T
>;
