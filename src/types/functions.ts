// Each public function takes `unknown`, which it checks as it must for JavaScript callers, and is
// cast to its signature here: no implementation can be checked against types that parse a string.
import type { Untyped, WhileGeneric } from './inference.ts';
import type { InputKind, Inputs, ItemsParameter } from './inputs.ts';
import type { KeyArguments, NotInferred, OptionSet } from './key-arguments.ts';

interface Outputs<T> {
  array: T[];
  groups: { items: T[]; indices: number[] }[];
  boolean: boolean;
  iterator: IterableIterator<T>;
  asyncIterator: AsyncIterableIterator<T>;
}

/**
 * `(items, by?, options?)` or `(items, options)`: the signature of every function that takes keys.
 *
 * An interface, because a user's declaration file would spell out an alias that it cannot import,
 * with all that the alias uses, until the compiler runs out of memory.
 */
interface Keyed<In extends InputKind, Takes extends OptionSet, Out extends keyof Outputs<never>> {
  // eslint-disable-next-line @typescript-eslint/prefer-function-type -- as explained above
  <
    T = Untyped,
    const By = NotInferred,
    Source = never,
    Shape extends WhileGeneric<T, { accepts: unknown }> = never,
  >(
    items: ItemsParameter<In, T, Source, Shape>,
    // Two parameters, not one spread, so that a call without them does not pay for them.
    by?: KeyArgumentsOf<In, Takes, T, By, Source, Shape>[0],
    options?: KeyArgumentsOf<In, Takes, T, By, Source, Shape>[1],
  ): Outputs<Inputs<T, Source>[In]['kept']>[Out];
}

type KeyArgumentsOf<
  In extends InputKind,
  Takes extends OptionSet,
  T,
  By,
  Source,
  Shape,
> = KeyArguments<
  Inputs<T, Source>[In]['item'],
  By,
  Takes,
  Source,
  Shape,
  Inputs<T, Source>[In]['kept']
>;

export type UniqueBy = Keyed<'items', 'survivors', 'array'>;
export type UniqueInPlace = Keyed<'array', 'survivors', 'array'>;
export type UniqueAdjacent = Keyed<'items', 'adjacent', 'array'>;
export type DuplicatesBy = Keyed<'items', 'keys', 'groups'>;
export type IsUniqueBy = Keyed<'items', 'keys', 'boolean'>;
export type UnionOf = Keyed<'lists', 'survivors', 'array'>;
export type SymmetricDifferenceOf = Keyed<'lists', 'survivors', 'array'>;
export type IntersectionOf = Keyed<'firstAndOthers', 'survivors', 'array'>;
export type DifferenceOf = Keyed<'firstAndOthers', 'survivors', 'array'>;

/**
 * Two overloads, since after an explicit type argument only an overload can tell sync from async.
 * The second accepts both, because TypeScript 7 shows only the last overload's error.
 */
export type LazyUniqueBy = Keyed<'syncStream', 'lazy', 'iterator'> &
  Keyed<'anyStream', 'lazy', 'asyncIterator'>;
