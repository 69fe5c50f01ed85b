import type { Lookup, Untyped } from './inference.ts';
import type { AtCall, IsResolved, Known } from './known.ts';
import type { PathValue } from './path.ts';
import type { Walk } from './walk.ts';

/**
 * The default of `By`. It stands while the compiler has yet to look at a callback, while an editor
 * asks what could be written, and throughout a call that has an explicit type argument.
 */
export type NotInferred = Record<'not inferred', true>;

/** Gives the type of the key that `By` reads from a `T`, or of any one part of it. */
export type Key<T, By> = [By] extends [never]
  ? never
  : (PathValue<T, By> & ValueByConstraint<T, By>) | KeyOfOthers<T, By>;

/** Gives what the constraint says of a `PathValue` that is generic, and otherwise `unknown`. */
type ValueByConstraint<T, P> = P extends PropertyKey
  ? IsResolved<PathValue<T, P>, P> extends true
    ? unknown
    : ValueAt<T, P>
  : never;

/** Gives what the path `P` reads from a `T`, taking each type parameter for its constraint. */
type ValueAt<T, P> = Walk<Known<T, P>, P, 'constraint'>['last']['value'];

/**
 * Gives the key that anything but a path reads. The box lets a wrapper's generic path count as
 * `never` here, so that its options can be typed with `PathValue` alone.
 */
type KeyOfOthers<T, By> = (By extends PropertyKey
  ? [never]
  : By extends NotInferred
    ? [Untyped]
    : By extends readonly (infer Part)[]
      ? [PathValue<T, Part> | Returned<Part, never>]
      : [Returned<By, T>])[0];

/** Gives the result of the function `By`, or `Otherwise` if it is no function. */
type Returned<By, Otherwise> = By extends (...args: never) => infer Result ? Result : Otherwise;

/**
 * Gives a key as `hasKey` takes it: `'id'` gives `number`, and `['id', 'name']` a pair. It is
 * `unknown` where `By` is generic or was not inferred.
 */
export type WholeKey<T, By, List> = Lookup<
  { resolved: WholeKeyOfEach<T, By>; generic: unknown },
  IsResolved<By, AtCall<List>> extends true ? 'resolved' : 'generic'
>;

/** Gives the `WholeKey` for each member of `By`. */
type WholeKeyOfEach<T, By> = By extends NotInferred
  ? unknown
  : By extends readonly unknown[]
    ? { readonly [I in keyof By]: PartOfKey<T, By[I]> }
    : PartOfKey<T, By>;

/** Gives what one path or function reads from a `T`. With neither, the item is its own key. */
type PartOfKey<T, By> = By extends PropertyKey ? ValueAt<T, By> : Returned<By, T>;
