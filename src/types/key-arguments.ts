import type { Copy, InferOnly, Untyped, WhileGeneric } from './inference.ts';
import type { ListedPath } from './listed-path.ts';
import type { OptionSets } from './options.ts';
import type { ByConstraint, Path, PathValue } from './path.ts';
import type { Paths } from './paths.ts';
import type { AnyFunction } from './step.ts';

/**
 * The default of `By`. It stands while the compiler has yet to look at a callback, while an editor
 * asks what could be written, and throughout a call that has an explicit type argument.
 */
export type NotInferred = Record<'not inferred', true>;

export type OptionSet = keyof OptionSets<never, never>;

/**
 * `(by?, options?)` or `(options)`, for items of type `T`. `By` is whatever was passed first, and
 * the parameter takes the form that fits it. Overloads would do the same, but would bury a typo
 * under "No overload matches this call" and lose the item type in `promise.then(uniqueBy)`.
 *
 * A method needs only `<const By = NotInferred>(...key: KeyArguments<T, By>)`. `Source` and `Shape`
 * are inferred from an `items` parameter (see `ItemsParameter`). `Kept` is what `keep` is given.
 */
export type KeyArguments<
  T,
  By,
  Takes extends OptionSet = 'survivors',
  Source = unknown,
  Shape = never,
  Kept = T,
> = [
  // This union has no name of its own, since an error would show the name instead of the paths.
  by?:
    | InferOnly<By, KeyFunction<T> | '' | LiteralTuple | Copy<By> | OptionSets<Kept, T>[Takes]>
    | Path<T, By>
    | Forms<T, By, OptionSets<Kept, T>[Takes], Source, Shape>[FormOf<By>]
    | GenericKey<T, By, readonly (keyof T | KeyFunction<T>)[] | OptionSets<Kept, T>[Takes]>,
  options?: OptionSets<Kept, PathValue<T, By> | OtherKey<T, By>>[Takes],
];

type KeyFunction<T> = (item: T) => unknown;

/** Has `['a', 'b']` inferred as a tuple of literals, which `const` does not do this deep down. */
type LiteralTuple = readonly [Literal, ...Literal[]];
type Literal = '' | 0 | typeof Symbol.iterator;

/** `By` is `never` while the compiler types a call that makes a key function, such as `prop('id')`. */
type FormOf<By> = [By] extends [never] ? 'function' : FormOfEach<By>;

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
interface Forms<in out T, in out By, in out Options, in out Source, in out Shape> {
  path: ShapePath<Shape, By> | (By extends Path<T, By> ? OtherKeys<T> : never);
  notInferred: Keys<T, ListedPath<[Source] extends [never] ? T : Untyped>> | Options;
  function: OtherKeys<T>;
  noParts: readonly [keyof T | KeyFunction<T>];
  parts: Parts<T, By, Shape>;
  options: Options;
}

/** Each slot of an array of keys is checked and completed by itself. */
type Parts<T, By, Shape> = {
  readonly [I in keyof By]:
    | Path<T, By[I]>
    | ShapePath<Shape, By[I]>
    | GenericKey<T, By[I]>
    | (By[I] extends PropertyKey ? never : KeyFunction<T>);
};

type Keys<T, P> = P | KeyFunction<T> | readonly (P | KeyFunction<T>)[] | null;

/**
 * Of a union such as `keyof T | KeyFunction<T>` the compiler infers one member only; this accepts
 * the rest. The intersection changes no key, but keeps editors from offering them.
 */
type OtherKeys<T> = Keys<T, keyof T & { valueOf(): unknown }>;

/** Inside a generic function `Path<T, By>` accepts the right paths, but only this can offer them. */
type ShapePath<Shape, By> = [Shape] extends [never] ? never : Path<Shape, By>;

/** What is accepted where the items or the key are typed by a type parameter. */
type GenericKey<T, By, Also = never> = WhileGeneric<
  T | By,
  {
    accepts:
      | keyof T
      | KeyFunction<T>
      | ByConstraint<T, By>
      | WhileGeneric<T, { accepts: Paths<T> }>
      | Also;
  }
>;

/**
 * The key that anything but a path gives. The box lets a wrapper's generic path count as `never`
 * here, so that its options can be typed with `PathValue` alone.
 */
type OtherKey<T, By> = (By extends PropertyKey
  ? [never]
  : By extends NotInferred
    ? [Untyped]
    : By extends readonly (infer Part)[]
      ? [PathValue<T, Part> | Returned<Part, never>]
      : [Returned<By, T>])[0];

type Returned<By, Otherwise> = By extends (...args: never) => infer Key ? Key : Otherwise;
