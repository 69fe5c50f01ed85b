import type { AnyOfKey, CheckedAnyOf } from './any-of.ts';
import type { ApparentType, IfNever } from './apparent-type.ts';
import type { IfFew } from './count.ts';
import type { ErrorMessage, IsNever, Lookup, NoCompletion } from './inference.ts';
import type {
  AnyKey,
  BesidePath,
  CheckedParts,
  ExplicitKey,
  GenericKey,
  InferenceHints,
  KeyFunction,
  KeyParts,
  ListedParts,
} from './key-parts.ts';
import type { Key, NotInferred } from './key.ts';
import type { AnyFunction } from './member-kind.ts';
import type { MatchOptions, SkipsNullish, UniqueOptions, WithMissing } from './options.ts';
import type { Path } from './path.ts';

/**
 * Accepts a path of `T`, a key function, an array of those, an `anyOf`, or the `Options`. `By` is
 * whatever was passed, and the parameter takes the form that fits it. Overloads would do the same, but
 * would bury a typo under "No overload matches this call" and lose `T` in `promise.then(uniqueBy)`.
 */
// The test always passes. A wrapper's `Path<T, P>` starts with the same one, and so gives `P` as
// `By`. The compiler reads the other branch only to infer `By`.
export type KeyOrOptions<T, By, List, Options = UniqueOptions<T, T>, TakesAnyOf = unknown> = [
  By,
] extends [unknown]
  ? | Path<T, By>
    | Lookup<Forms<T, By, List, Options, TakesAnyOf>, FormOf<By>>
    | GenericKey<T, By, Options | (AnyOfKey<T> & TakesAnyOf)>
  : InferenceHints<T, By, Options>;

/** Gives the parameters of a method that takes keys: `uniqueBy<const By>(...key: KeyArguments<T, By>)`. */
export type KeyArguments<T, By, Missing = undefined> = [
  by?: KeyOrOptions<T, By, unknown>,
  options?: WithMissing<Missing, UniqueOptions<T, Key<T, By, Missing>>>,
];

/**
 * Gives the name of the form of `By`. It has none while a call such as `prop('id')` is typed, and a
 * large union is left to `Path`.
 */
type FormOf<By> = IsNever<IfFew<By>> extends true ? 'other' : FormOfEach<By>;

/** Gives the name in `Forms` for each member of `By`: `'id' | string[]` gives `'path' | 'parts'`. */
type FormOfEach<By> = By extends PropertyKey
  ? 'path'
  : By extends NotInferred
    ? 'notInferred'
    : By extends AnyFunction | null | undefined
      ? 'other'
      : By extends readonly unknown[]
        ? 'parts'
        : By extends AnyOfKey<never>
          ? 'anyOf'
          : By extends { missing: SkipsNullish }
            ? 'optionsSkippingNullish'
            : 'options';

/**
 * What each form accepts beside `Path<T, By>`. The compiler computes only the one it looks up.
 * Without `in out` it would work out the variances at every completion, at ten times the cost.
 */
interface Forms<in out T, in out By, in out List, in out Options, in out TakesAnyOf> {
  path: BesidePath<ApparentType<T, By>, By, OtherKey<T, By, TakesAnyOf>>;
  notInferred:
    | ([List] extends [never] ? ExplicitKey<T, By> | (AnyOfKey<T> & TakesAnyOf) : AnyKey<T>)
    | Options
    | null;
  /** `anyOf` takes its item type from here, and `T` is still `never` if the list is `any`. */
  other: OtherKey<T, By, never> | (AnyOfKey<T | IfNever<T, By, unknown>> & TakesAnyOf);
  parts: BesideParts<T, By>;
  anyOf: [TakesAnyOf] extends [never]
    ? ErrorMessage<'This function cannot join groups, so it takes no anyOf'>
    : CheckedAnyOf<T, By> | (By extends CheckedAnyOf<T, By> ? OtherKey<T, By, TakesAnyOf> : never);
  options: Options;
  optionsSkippingNullish: Omit<Options, keyof MatchOptions<T>> & MatchOptions<T & {}>;
}

/** Checks the array `By`, which may not be empty. If it is valid, a key may stand beside it. */
type BesideParts<T, By> = By extends readonly []
  ? readonly [keyof T | KeyFunction<T>]
  : By extends readonly unknown[]
    ? | CheckedParts<T, By>
      | (By extends CheckedParts<T, By> ? KeyFunction<T> | NoCompletion<keyof T> : never)
    : never;

/** Accepts the other half of `flag ? 'id' : ['id', 'name']`, of which only one is inferred as `By`. */
type OtherKey<T, By, TakesAnyOf> =
  | (AnyOfKey<T> & TakesAnyOf)
  | NoCompletion<keyof T>
  | KeyFunction<T>
  | KeyParts<T, NoCompletion<keyof T>>
  | ListedParts<T, By>
  | null;
