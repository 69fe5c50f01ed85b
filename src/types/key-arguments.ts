import type { NameOfAnyMember } from './children.ts';
import type { Copy, Lookup, Pending, Unoffered, WhileGeneric } from './inference.ts';
import type { Known } from './known.ts';
import type { ExplicitPath } from './listed-path.ts';
import type { AnyFunction } from './member-kind.ts';
import type { LongerPaths } from './offers.ts';
import type { UniqueOptions } from './options.ts';
import type { IsPath, Path } from './path.ts';
import type { Paths } from './paths.ts';
import type { Walk } from './walk.ts';
import type { Key, NotInferred } from './key.ts';

/**
 * Accepts a path of `T`, a key function, an array of those, or the `Options`. `By` is whatever was
 * passed, and the parameter takes the form that fits it. Overloads would do the same, but would bury
 * a typo under "No overload matches this call" and lose the item type in `promise.then(uniqueBy)`.
 */
// The first test always passes. The compiler reads the other branches only to infer `By`.
export type KeyOrOptions<T, By, List, Options = UniqueOptions<T, T>> = [By] extends [unknown]
  ? Path<T, By> | Lookup<Forms<T, By, List, Options>, FormOf<By>> | GenericKey<T, By, Options>
  : Hints<T, By, Options>;

/** Gives the parameters of a method that takes keys: `uniqueBy<const By>(...key: KeyArguments<T, By>)`. */
export type KeyArguments<T, By> = [
  by?: KeyOrOptions<T, By, unknown>,
  options?: UniqueOptions<T, Key<T, By>>,
];

/** Takes an item and gives its key. */
type KeyFunction<T> = (item: T) => unknown;

/**
 * Gives what guides the inference of `By`. In a branch of its own, `By` is inferred from a union as a
 * whole. The others type a callback's parameters, and keep strings from being widened.
 */
type Hints<T, By, Options> = [By] extends [unknown]
  ? KeyFunction<T> | '' | LiteralTuple | Copy<By> | Options
  : By & {};

/** Has `['a', 'b']` inferred as a tuple of literals, which `const` does not do this deep down. */
type LiteralTuple = readonly [Literal, ...Literal[]];

/** One literal of each kind of key. As a hint, it keeps every literal of that kind as it is. */
type Literal = '' | 0 | typeof Symbol.iterator;

/** Gives the name of the form of `By`, which is `never` while a call such as `prop('id')` is typed. */
type FormOf<By> = [By] extends [never] ? 'function' : FormOfEach<By>;

/** Gives the name in `Forms` for each member of `By`: `'id' | string[]` gives `'path' | 'parts'`. */
type FormOfEach<By> = By extends PropertyKey
  ? 'path'
  : By extends NotInferred
    ? 'notInferred'
    : By extends AnyFunction | null | undefined
      ? 'function'
      : By extends readonly []
        ? 'noParts'
        : By extends readonly unknown[]
          ? 'parts'
          : 'options';

/**
 * What each form accepts beside `Path<T, By>`. The compiler computes only the one it looks up.
 * Without `in out` it would work out the variances at every completion, at ten times the cost.
 */
interface Forms<in out T, in out By, in out List, in out Options> {
  path: BesidePath<Known<T, By>, By, OtherKey<T, By>>;
  notInferred: ([List] extends [never] ? ExplicitKey<T, By> : AnyKey<T>) | Options;
  function: OtherKey<T, By>;
  noParts: readonly [keyof T | KeyFunction<T>];
  parts: BesideParts<T, By>;
  options: Options;
}

/** Gives `Others` and the longer paths to offer if `P` is valid, and nothing to blur the error if not. */
type BesidePath<T, P, Others = never> = P extends PropertyKey
  ? IsPath<T, P> extends true
    ? LongerPaths<P, Walk<T, P, 'constraint'>> | Others
    : string extends P
      ? Others
      : never
  : never;

/** Gives the `Parts` of the array `By`, and if they are valid, what may stand beside it. */
type BesideParts<T, By> = By extends readonly unknown[]
  ? Parts<T, By> | (By extends Parts<T, By> ? KeyFunction<T> | Unoffered<keyof T> : never)
  : never;

/** Gives an array of keys in which each slot is checked and completed by itself. */
type Parts<T, By> = {
  readonly [I in keyof By]:
    | Path<T, By[I]>
    | BesidePath<Known<T, By[I]>, By[I]>
    | GenericKey<T, By[I]>
    | (By[I] extends PropertyKey ? never : KeyFunction<T>);
};

/** Accepts a key after an explicit type argument. Being conditional, it shows in errors as its paths. */
type ExplicitKey<T, Until> = [Until] extends [unknown]
  ? ExplicitPath<T, Until> | KeyFunction<T> | ListedParts<T, Until> | null
  : never;

/** Accepts an array of listed paths and functions. They are listed only if an array is passed. */
type ListedParts<T, Until> = readonly (ExplicitPath<T, Until> | KeyFunction<T>)[];

/** Accepts a key of several parts, whose paths are among `P`. */
type KeyParts<T, P> = readonly (P | KeyFunction<T>)[];

/** Accepts any key, while the argument has yet to be typed. */
type AnyKey<T> = PropertyKey | KeyFunction<T> | KeyParts<T, PropertyKey> | null;

/** Accepts the other half of `flag ? 'id' : ['id', 'name']`, of which only one is inferred as `By`. */
type OtherKey<T, By> =
  Unoffered<keyof T> | KeyFunction<T> | KeyParts<T, Unoffered<keyof T>> | ListedParts<T, By> | null;

/** Accepts what is a key for any `T`, where the key is typed by a type parameter. */
type GenericKey<T, By, Options = never> = WhileGeneric<
  // Given `By` itself, TypeScript 5.0 would infer it from the inside of a wrapper's `Path`.
  Pending<By>,
  {
    accepts:
      | keyof T
      | KeyFunction<T>
      | WhileGeneric<T, { accepts: Paths<T> }>
      | NameOfAnyMember<T>
      | KeyParts<T, keyof T>
      | Options;
  }
>;
