import type { NameOfAnyMember, Spelt } from './children.ts';
import type { AreCountless, AreFew } from './count.ts';
import type { Once, WhileGeneric } from './inference.ts';
import type { Known } from './known.ts';
import type { AnyFunction, MemberKind } from './member-kind.ts';
import type { Paths } from './paths.ts';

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
export type ExplicitPath<T, Until> = [Until] extends [unknown]
  ? ListedPath<Known<T, Until>> | PathOfGeneric<T>
  : never;

/** Accepts the paths of a type parameter: its keys, its `Paths`, and the paths of its constraint. */
type PathOfGeneric<T> = WhileGeneric<
  T,
  { accepts: keyof T | Paths<T> | NameOfAnyMember<T> | EachListed<T>['accepts'] }
>;

/** Gives `ListedPath` in a box. To open it while `T` is generic, the compiler takes the constraint. */
type EachListed<T> = T extends unknown ? { accepts: Once<T, { value: ListedPath<T> }> } : never;

/** Accepts the forms that are never listed. Refusing them would refuse valid paths. */
type UncheckedPath =
  `${string}.${string}.${string}.${string}` | `${string}[${string}` | `${string}.length`;

/** Holds an object whose keys are to be listed, and the text that leads to it, such as `'author.'`. */
interface At<out Parent extends string, out T> {
  parent: Parent;
  fields: T;
}

/** Matches every `At`. */
type AnyPlace = At<string, unknown>;

/** Gives an `At` for each member of `T` that has keys. */
type Place<Parent extends string, T> = 0 extends 1 & T
  ? At<Parent, Record<string, 0>>
  : T extends Leaf
    ? never
    : At<Parent, Fields<T>>;

/** Matches the values below which nothing is listed. */
type Leaf = string | number | bigint | boolean | symbol | null | undefined;

/** Gives the object `T` without the methods that every array or date has. */
type Fields<T> = T extends readonly unknown[]
  ? { [K in ArrayKey<T>]: T[K] }
  : T extends Date
    ? Omit<T, keyof Date>
    : T;

/** Gives the keys of an array's length and elements. */
type ArrayKey<T extends readonly unknown[]> =
  Exclude<keyof T, keyof unknown[]> | 'length' | (number extends T['length'] ? number : never);

/**
 * Gives the paths that start at `Places`, which lie `Above['length']` steps down. A level with many
 * keys is the last to be checked, unless it is the item's own.
 */
type Levels<Places, Above extends 0[] = []> = [Places] extends [never]
  ? never
  : AreFew<Places> | AreFew<NamedPaths<Places>> extends true
    ? DataPaths<Places> | Deeper<Places, Above>
    : IsModestItem<Places, Above> extends true
      ? AllPaths<Places> | Deeper<Places, Above>
      : AllPaths<Places> | `${(Places & AnyPlace)['parent']}${string}.${string}`;

/** Gives whether `Places` are the item itself, with dozens of keys rather than hundreds. */
type IsModestItem<Places, Above> = Above extends []
  ? AreCountless<NamedPaths<Places>> extends true
    ? false
    : AreFew<Places>
  : false;

/** Gives the paths of the level below `Places`, down to the third. */
type Deeper<Places, Above extends 0[]> = Above extends [0, 0]
  ? never
  : Levels<PlacesBelow<Places>, [0, ...Above]>;

/** Gives the path to each key at `Places`, at a cost that does not grow with the keys. */
type AllPaths<Places> = Places extends AnyPlace
  ? `${Places['parent']}${Spelt<keyof Places['fields']>}`
  : never;

/** Gives `AllPaths` but for the places with an index signature, whose pattern would hide the rest. */
type NamedPaths<Places> = Places extends AnyPlace
  ? string extends keyof Places['fields']
    ? never
    : AllPaths<Places>
  : never;

/** Gives the path to each key at `Places` that is no method. */
type DataPaths<Places> = Places extends AnyPlace
  ? `${Places['parent']}${Spelt<DataKeys<Places['fields']>>}`
  : never;

/** Gives the keys of `T` that are no methods. */
type DataKeys<T> = { [K in keyof T]-?: K & UnlessMethod<Known<T[K], T>> }[keyof T];

/** Gives `never` for a method, and otherwise `unknown`. */
type UnlessMethod<Value> = MemberKind<Value> extends 'method' ? never : unknown;

/** Gives the places that lie one step below `Places`. */
type PlacesBelow<Places> = Places extends AnyPlace
  ? PlacesIn<Places['parent'], Places['fields'], ObjectKeys<Places['fields']>>
  : never;

/** Gives the places that the keys `K` of `T` lead to. */
type PlacesIn<Parent extends string, T, K> = K extends keyof T
  ? Place<`${Parent}${Spelt<K>}.`, Known<T[K], T>>
  : never;

/** Gives the keys of `T` that may hold an object. */
type ObjectKeys<T> = { [K in keyof T]-?: K & IfObject<Known<T[K], T>> }[keyof T];

/** Gives `unknown` for a value that may be an object, and otherwise `never`. */
type IfObject<Value> = 0 extends 1 & Value
  ? unknown
  : [Value] extends [Leaf | AnyFunction]
    ? never
    : unknown;
