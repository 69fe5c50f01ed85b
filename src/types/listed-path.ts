import type { Spelt } from './children.ts';
import type { AreCountless, AreFew } from './count.ts';
import type { Once, WhileGeneric } from './inference.ts';
import type { NameOfAnyMember } from './children.ts';
import type { Paths } from './paths.ts';
import type { Known } from './known.ts';
import type { AnyFunction, MemberKind } from './member-kind.ts';

/**
 * Gives the paths of `T` for a call with an explicit type argument. The compiler then infers
 * nothing, so there is no text to walk. The paths are listed a level at a time while that is cheap,
 * and whatever lies below is accepted unchecked.
 */
export type ListedPath<T> = 0 extends 1 & T
  ? PropertyKey
  : | Levels<Place<'', T>>
    | (keyof T & (number | symbol))
    | (T extends string ? 'length' : never)
    | UncheckedPath;

/** Gives `ListedPath` once `Until` is resolved, and accepts too what is a path of a generic `T`. */
export type ExplicitPath<T, Until> = [ListedPath<Known<T, Until>> | PathOfGeneric<T>][0];

/** Accepts the paths of a type parameter: its keys, its `Paths`, and the paths of its constraint. */
type PathOfGeneric<T> = WhileGeneric<
  T,
  { accepts: keyof T | Paths<T> | NameOfAnyMember<T> | EachListed<T>['accepts'] }
>;

/** Gives `ListedPath` in a box. To open it while `T` is generic, the compiler takes the constraint. */
type EachListed<T> = T extends unknown ? { accepts: Once<T, { value: ListedPath<T> }> } : never;

/** Forms that are never listed. Refusing them would refuse valid paths. */
type UncheckedPath =
  `${string}.${string}.${string}.${string}` | `${string}[${string}` | `${string}.length`;

/** An object whose keys are to be listed, and the text that leads to it, such as `'author.'`. */
interface At<out Parent extends string, out T> {
  parent: Parent;
  fields: T;
}

/** Gives an `At` for each member of `T` that has keys. */
type Place<Parent extends string, T> = 0 extends 1 & T
  ? At<Parent, Record<string, 0>>
  : T extends Leaf
    ? never
    : At<
        Parent,
        T extends readonly unknown[] ? ArrayFields<T> : T extends Date ? Omit<T, keyof Date> : T
      >;

type Leaf = string | number | bigint | boolean | symbol | null | undefined;

/** Gives an array's length and elements as a plain object, without its methods. */
type ArrayFields<T extends readonly unknown[]> = {
  [
    K in
      Exclude<keyof T, keyof unknown[]> | 'length' | (number extends T['length'] ? number : never)
  ]: T[K];
};

/** Gives the paths that start at `Places`. Only the item itself may have more than a few keys. */
type Levels<Places, Above extends 0[] = []> = [Places] extends [never]
  ? never
  : AreFew<Places> | AreFew<Named<Places>> extends true
    ? Sifted<Places> | Deeper<Places, Above>
    : IsModestItem<Places, Above> extends true
      ? Unsifted<Places> | Deeper<Places, Above>
      : Unsifted<Places> | `${(Places & At<string, unknown>)['parent']}${string}.${string}`;

/** Gives `Unsifted` but for the places with an index signature, whose pattern would hide the rest. */
type Named<Places> =
  Places extends At<string, unknown>
    ? string extends keyof Places['fields']
      ? never
      : Unsifted<Places>
    : never;

type IsModestItem<Places, Above> = Above extends []
  ? AreCountless<Named<Places>> extends true
    ? false
    : AreFew<Places>
  : false;

type Deeper<Places, Above extends 0[]> = Above extends [0, 0]
  ? never
  : Levels<Below<Places>, [0, ...Above]>;

/** Gives the path to each key at `Places`, at a cost that does not grow with the keys. */
type Unsifted<Places> =
  Places extends At<string, unknown>
    ? `${Places['parent']}${Spelt<keyof Places['fields']>}`
    : never;

/** Gives the path to each key at `Places` that is no method. */
type Sifted<Places> =
  Places extends At<string, unknown>
    ? `${Places['parent']}${Spelt<NoMethods<Places['fields']>>}`
    : never;

type NoMethods<T> = { [K in keyof T]-?: K & UnlessMethod<T[K], T> }[keyof T];
type UnlessMethod<Value, T> = MemberKind<Known<Value, T>> extends 'method' ? never : unknown;

/** Gives the places that lie one step below `Places`. */
type Below<Places> =
  Places extends At<string, unknown>
    ? PlacesIn<Places['parent'], Places['fields'], Objects<Places['fields']>>
    : never;

type PlacesIn<Parent extends string, T, K> = K extends keyof T
  ? Place<`${Parent}${Spelt<K>}.`, Known<T[K], T>>
  : never;

type Objects<T> = { [K in keyof T]-?: K & IfObject<Known<T[K], T>> }[keyof T];
type IfObject<Value> = 0 extends 1 & Value
  ? unknown
  : [Value] extends [Leaf | AnyFunction]
    ? never
    : unknown;
