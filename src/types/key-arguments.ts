import type { InferOnly, Untyped } from './inference.ts';
import type { ListedPath } from './listed-path.ts';
import type { OptionSets } from './options.ts';
import type { Path, PathValue } from './path.ts';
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
  by?:
    | Path<T, By>
    | ShapePath<Shape, By>
    | OtherForm<T, By, Source, Shape, OptionSets<Kept, T>[Takes]>
    | InferOnly<By, LiteralTuple | OptionSets<Kept, T>[Takes]>,
  options?: OptionSets<Kept, PathValue<T, By> | OtherKey<T, By>>[Takes],
];

type KeyFunction<T> = (item: T) => unknown;

/** Inside a generic function `Path<T, By>` accepts the right paths, but only this can offer them. */
type ShapePath<Shape, By> = [Shape] extends [never] ? never : Path<Shape, By>;

/** Has `['a', 'b']` inferred as a tuple of literals, which `const` does not do this deep down. */
type LiteralTuple = readonly [Literal, ...Literal[]];
type Literal = '' | 0 | typeof Symbol.iterator;

type OtherForm<T, By, Source, Shape, Options> = By extends PropertyKey
  ? never
  : By extends NotInferred
    ? AnyForm<T, [Source] extends [never] ? ListedPath<T> : PropertyKey> | Options
    : By extends AnyFunction | null | undefined
      ? KeyFunction<T> | null
      : By extends readonly []
        ? readonly [keyof T | KeyFunction<T>]
        : IsArray<By> extends true
          ? Parts<T, By, Shape>
          : Options;

type AnyForm<T, P> = P | KeyFunction<T> | readonly (P | KeyFunction<T>)[] | null;

/** Testing `By` directly would narrow it, and `Parts` could no longer infer it slot by slot. */
type IsArray<By> = By extends readonly unknown[] ? true : false;

type Parts<T, By, Shape> = {
  readonly [I in keyof By]:
    Path<T, By[I]> | ShapePath<Shape, By[I]> | (By[I] extends PropertyKey ? never : KeyFunction<T>);
};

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
