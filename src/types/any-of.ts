import type { Checkable, IsUnknown } from './apparent-type.ts';
import type { Lazy, NoCompletion } from './inference.ts';
import type {
  AnyKey,
  CheckedPart,
  CheckedParts,
  ExplicitKey,
  GenericKey,
  InferenceHints,
} from './key-parts.ts';

/** The shape of the public `AnyOf`: a key of items of the type `T`, made of `Parts`. */
export interface AnyOfKey<in T, out Parts = unknown> {
  // A unique symbol would differ between the ESM and the CommonJS declarations.
  /** Exists in the types alone. */
  readonly '~anyOf': (item: T) => Parts;
}

/** The last argument of `KeyOrOptions` in a function that cannot join two groups afterwards. */
export type NoAnyOf = never;

/**
 * Accepts the arguments `P` of `anyOf`. `T` comes from the call that it stands in, never from a
 * callback, and `P` is `never` after an explicit type argument.
 */
export type AnyOfArguments<T, P extends readonly unknown[]> = [P] extends [never]
  ? Lazy<P, { value: ExplicitKey<Checkable<T, P>, P> }>[]
  : P['length'] extends 0
    ? [part: never]
    : AnyOfParts<Lazy<P, { value: Checkable<T, P> }>, P>;

/** Gives the `Parts` of the result, from which nothing is inferred back. */
export type InferredParts<P> = Lazy<P, { value: [P] extends [never] ? unknown : P }>;

/** Accepts the `AnyOf` that is `By`, and checks its parts now if it was made with no item type. */
export type CheckedAnyOf<T, By> =
  By extends AnyOfKey<infer MadeFor, infer P>
    ? AnyOfKey<
        T,
        IsUnknown<MadeFor, By> extends true
          ? P extends readonly unknown[]
            ? Readonly<AnyOfParts<T, P>>
            : P
          : unknown
      >
    : never;

/** Checks each part by itself. */
type AnyOfParts<T, P extends readonly unknown[]> = { [I in keyof P]: AnyOfPart<T, P[I]> };

/** Accepts a path, a function or an array of those. The compiler reads the hints only to infer `P`. */
type AnyOfPart<T, P> = [P] extends [unknown]
  ? Lazy<P, { value: CheckedPart<T, P> | ArrayPart<T, P> }> | NoCompletion<GenericKey<T, P>>
  : InferenceHints<T, P>;

/** Accepts an array that is not empty. `P` is `unknown` until the callbacks in it have been typed. */
type ArrayPart<T, P> = unknown extends P
  ? AnyKey<T>
  : P extends readonly unknown[]
    ? Exclude<CheckedParts<T, P>, readonly []>
    : never;
