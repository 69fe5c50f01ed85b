import type { ApparentType } from './apparent-type.ts';
import type { NameOfAnyMember } from './children.ts';
import type { IfFew } from './count.ts';
import type { Copy, Pending, WhileGeneric } from './inference.ts';
import type { ExplicitPath } from './listed-path.ts';
import type { IsPath, Path } from './path.ts';
import type { Paths } from './paths.ts';
import type { LongerPaths } from './suggestions.ts';
import type { Walk } from './walk.ts';

/** Takes an item and gives its key. */
export type KeyFunction<T> = (item: T) => unknown;

/** Accepts a key of several parts, whose paths are among `P`. */
export type KeyParts<T, P> = readonly (P | KeyFunction<T>)[];

/** Accepts any key, while the argument has yet to be typed. */
export type AnyKey<T> = PropertyKey | KeyFunction<T> | KeyParts<T, PropertyKey>;

/** Checks each slot of an array of keys by itself: `['id', 'nmae']` gives `['id', 'id' | 'name']`. */
export type CheckedParts<T, By> = { readonly [I in keyof By]: CheckedPart<T, By[I]> };

/** Accepts one path or function. The test always passes, and keeps this name out of errors. */
export type CheckedPart<T, P> = [P] extends [unknown]
  ? | Path<T, P>
    | BesidePath<ApparentType<T, P>, IfFew<P>>
    | GenericKey<T, P>
    | (P[] extends (PropertyKey | readonly unknown[])[] ? never : KeyFunction<T>)
  : never;

/** Gives `Others` and the longer paths to offer if `P` is valid, and nothing to blur the error if not. */
export type BesidePath<T, P, Others = never> = P extends PropertyKey
  ? IsPath<T, P> extends true
    ? LongerPaths<P, Walk<T, P, 'constraint'>> | Others
    : string extends P
      ? Others
      : never
  : never;

/** Accepts a key after an explicit type argument. Being conditional, it shows in errors as its paths. */
export type ExplicitKey<T, Until> = [Until] extends [unknown]
  ? ExplicitPath<T, Until> | KeyFunction<T> | ListedParts<T, Until>
  : never;

/** Accepts an array of listed paths and functions. They are listed only if an array is passed. */
export type ListedParts<T, Until> = readonly (ExplicitPath<T, Until> | KeyFunction<T>)[];

/** Accepts what is a key for any `T`, where the key is typed by a type parameter: `K extends keyof T`. */
export type GenericKey<T, By, Others = never> = WhileGeneric<
  // Given `By` itself, TypeScript 5.0 would infer it from the inside of a wrapper's `Path`.
  Pending<By>,
  {
    accepts:
      | keyof T
      | KeyFunction<T>
      | WhileGeneric<T, { accepts: Paths<T> }>
      | NameOfAnyMember<T>
      | KeyParts<T, keyof T>
      | Others;
  }
>;

/**
 * Gives what guides the inference of `By`. In a branch of its own, `By` is inferred from a union as a
 * whole. The others type a callback's parameters, and have `['a', 'b']` inferred as a tuple of
 * literals, which `const` does not do this deep down.
 */
export type InferenceHints<T, By, Options = never> = [By] extends [unknown]
  ? KeyFunction<T> | Literal | readonly [Literal, ...Literal[]] | Copy<By> | Options
  : By & {};

/** One literal of each kind of key. As a hint, it keeps every literal of that kind as it is. */
type Literal = '' | 0 | typeof Symbol.iterator;
