import type { NoAnyOf } from './any-of.ts';
import type { AtCall, IfNever, IsResolved } from './apparent-type.ts';
import type { Lazy } from './inference.ts';
import type { IsExplicit, Item } from './items.ts';
import type { KeyOrOptions } from './key-arguments.ts';
import type { Key, NotInferred, WholeKey } from './key.ts';
import type { SetOptions } from './options.ts';

/** Gives the `Item` of a new set, or if it starts from `[]`, the one that the caller `Expected`. */
export type SetItem<T, List, Expected> = [Item<T, List> | IfNever<T, AtCall<List>, Expected>][0];

/** Accepts the second argument of `new UniqueSet`. */
// As in `KeyOrOptions`, the first test always passes.
export type SetKeyOrOptions<T, By, List> = [By] extends [unknown]
  ? IsKeyType<T, By, List> extends true
    ? Lazy<List, { value: KeyOrOptions<T, NotInferred, List, SetOptions<T>, NoAnyOf> }>
    : KeyOrOptions<T, By, List, SetOptions<T>, NoAnyOf>
  : never;

/** Gives what the `equals` and `hash` of a set get. */
export type SetKey<T, By, List, Missing> = Key<
  T,
  IsKeyType<T, By, List> extends true ? NotInferred : By,
  Missing
>;

/** Gives what `getByKey` takes. `Lazy` keeps `By` from being inferred from an expected type. */
export type LookupKey<T, By, List> =
  IsKeyType<T, By, List> extends true ? Lazy<List, { value: By }> : WholeKey<T, By, List>;

/**
 * Gives whether `By` was written as the type of the key, as in `new UniqueSet<Post, number>`, and
 * not as that of the argument, as in `new UniqueSet<Post, 'id'>`.
 */
type IsKeyType<T, By, List> =
  IsExplicit<List> extends true
    ? IsResolved<By, AtCall<List>> extends true
      ? CannotBeArgument<T, By, List>
      : true
    : false;

/** Gives whether `By` is no way to read a key. A plain `string` or `number` is taken as none. */
type CannotBeArgument<T, By, List> = [By] extends [NotInferred]
  ? false
  : string extends By
    ? true
    : number extends By
      ? true
      : By[] extends KeyOrOptions<T, By, List, never>[]
        ? false
        : true;
