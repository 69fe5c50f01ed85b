import type { Children } from '../../../types/children.ts';
import type { Path } from '../../../types/index.ts';
import type { InferOnly, Untyped } from '../../../types/inference.ts';
import type { NotInferred } from '../../../types/key.ts';
import type { ListedPath } from '../../../types/listed-path.ts';
import type { Refused, Step } from '../../../types/step.ts';

export interface Nodups {
  /** Removes duplicates, keeping the first of each. With no options it compares deeply. */
  <T = Untyped, const By = NotInferred, const Skip = NotInferred, Source = never>(
    // `Source` is only there to be inferred: it stays `never` after an explicit type argument.
    array: readonly T[] | null | undefined | InferOnly<Source, Source>,
    options?: NodupsOptions<T, By, Skip, Source>,
  ): T[];
  readonly default: Nodups;
  readonly nodups: Nodups;
  /** Installs `Array.prototype.nodups`, and returns `nodups`. */
  readonly polyfill: () => Nodups;
}

export interface NodupsOptions<T, By, Skip, Source> {
  /** Changes and returns the given array. */
  inplace?: boolean | undefined;
  /** Replaces the deep comparison, and so overrides `by`, `skip` and `strict`. */
  compare?: ((kept: T, candidate: T) => unknown) | '===' | '==' | undefined;
  /** With `false`, primitives at any depth compare by `==`, and NaN still equals NaN. */
  strict?: boolean | undefined;
  /** Compares each item with the last kept one only. */
  sorted?: boolean | undefined;
  /** Compares only these paths, through own enumerable keys: `['a.b', ['a', 'c']]`. Overrides `skip`. */
  by?: Path<T, By> | OtherForm<T, By, Source> | Literals<By> | null | undefined;
  /** Compares everything but these paths: `['a.b', ['a', 'c']]`. */
  skip?: Path<T, Skip> | OtherForm<T, Skip, Source> | Literals<Skip> | null | undefined;
  /** Called for each survivor after the pass. Writing to `uniques` changes the result. */
  onUnique?: ((unique: T, duplicates: T[], index: number, uniques: T[]) => unknown) | undefined;
}

/** What is accepted beside one path, by the form of the argument. */
type OtherForm<T, P, Source> = Forms<T, P, Source>[FormOf<P>];

type FormOf<P> = P extends NotInferred
  ? 'unwritten'
  : P extends readonly unknown[]
    ? 'list'
    : 'path';

interface Forms<T, P, Source> {
  path: never;
  list: { readonly [I in keyof P]: Path<T, P[I]> | KeyList<T, P[I]> };
  /** After an explicit type argument there is no text to walk, so the paths have to be listed. */
  unwritten: OneOrMany<[Source] extends [never] ? ListedPath<T> : PropertyKey>;
}

type OneOrMany<P> = P | readonly (P | readonly PropertyKey[])[];

/** Has `['a', ['b', 0]]` inferred as tuples of literals, which `const` alone does not do in 5.0. */
type Literals<P> = InferOnly<P, Literal | Tuple<Literal | Tuple<Literal>>>;
type Tuple<Item> = readonly [Item, ...Item[]];
type Literal = '' | 0 | typeof Symbol.iterator;

/** A path as an array of keys. The first wrong key becomes the keys that could stand there. */
type KeyList<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Step<T, Spelt<Key>> extends Refused
    ? readonly [Children<T>, ...PropertyKey[]]
    : readonly [Key, ...(Rest extends [] ? [] : KeyList<Step<T, Spelt<Key>>['value'], Rest>)]
  : never;

type Spelt<Key> = Key extends number ? `${Key}` : Key;
