import type { ApparentType } from './apparent-type.ts';
import type { KeyToString, NameOfAnyMember } from './children.ts';
import type { AreFew, CrowdedInitials } from './count.ts';
import type { Lazy, WhileGeneric } from './inference.ts';
import type { AnyFunction, MemberKind } from './member-kind.ts';
import type { Paths } from './paths.ts';

/**
 * Gives the paths of `T` for a call with an explicit type argument. The compiler then infers
 * nothing, so there is no text to walk. The paths are listed a level at a time while that is cheap,
 * and whatever lies below is accepted unchecked: `'id' | 'owner' | 'owner.id' | UncheckedPath`.
 */
export type ListedPath<T> = 0 extends 1 & T
  ? PropertyKey
  : | Levels<ParentOf<'', T>>
    | (keyof T & (number | symbol))
    | (T extends string ? 'length' : never)
    | UncheckedPath;

/** Gives `ListedPath` once `Until` is resolved, and accepts too what is a path of a generic `T`. */
export type ExplicitPath<T, Until> = [Until] extends [unknown]
  ? ListedPath<ApparentType<T, Until>> | PathOfGeneric<T>
  : never;

/** Accepts the paths of a type parameter: its keys, its `Paths`, and the paths of its constraint. */
type PathOfGeneric<T> = WhileGeneric<
  T,
  { accepts: keyof T | Paths<T> | NameOfAnyMember<T> | EachListed<T>['accepts'] }
>;

/** Gives `ListedPath` in a box. To open it while `T` is generic, the compiler takes the constraint. */
type EachListed<T> = T extends unknown ? { accepts: Lazy<T, { value: ListedPath<T> }> } : never;

/** Accepts the forms that are never listed. Refusing them would refuse valid paths. */
type UncheckedPath =
  `${string}.${string}.${string}.${string}` | `${string}[${string}` | `${string}.length`;

/** Holds an object whose keys are to be listed, and the text that leads to it, such as `'author.'`. */
interface Parent<out Prefix extends string, out T> {
  prefix: Prefix;
  fields: T;
}

/** Matches every `Parent`. */
type AnyParent = Parent<string, unknown>;

/** Gives a `Parent` for each member of `T` that has keys. */
type ParentOf<Prefix extends string, T> = 0 extends 1 & T
  ? Parent<Prefix, Record<string, 0>>
  : T extends Leaf
    ? never
    : Parent<Prefix, Fields<T>>;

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
 * Gives the paths that start at `Parents`, which lie `Above['length']` steps down. A level with many
 * keys is the last to be checked, unless it is the item's own.
 */
type Levels<Parents, Above extends 0[] = []> = [Parents] extends [never]
  ? never
  : AreFew<Parents> | AreFew<NamedPaths<Parents>> extends true
    ? DataPaths<Parents> | Deeper<Parents, Above>
    : IsNarrowItem<Parents, Above> extends true
      ? AllPaths<Parents> | Deeper<Parents, Above>
      : AllPaths<Parents> | `${(Parents & AnyParent)['prefix']}${string}.${string}`;

/** Gives whether `Parents` are the item itself, with dozens of keys. Two crowded initials mean hundreds. */
type IsNarrowItem<Parents, Above> = Above extends []
  ? true extends IsUnion<CrowdedInitials<NamedPaths<Parents>>>
    ? false
    : AreFew<Parents>
  : false;

/** Gives `true` among its results if `T` has several members. */
type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Gives the paths of the level below `Parents`, down to the third. */
type Deeper<Parents, Above extends 0[]> = Above extends [0, 0]
  ? never
  : Levels<ParentsBelow<Parents>, [0, ...Above]>;

/** Gives the path to each key at `Parents`, at a cost that does not grow with the keys. */
type AllPaths<Parents> = Parents extends AnyParent
  ? `${Parents['prefix']}${KeyToString<keyof Parents['fields']>}`
  : never;

/** Gives `AllPaths` but for the parents with an index signature, whose pattern would hide the rest. */
type NamedPaths<Parents> = Parents extends AnyParent
  ? string extends keyof Parents['fields']
    ? never
    : AllPaths<Parents>
  : never;

/** Gives the path to each key at `Parents` that is no method. */
type DataPaths<Parents> = Parents extends AnyParent
  ? `${Parents['prefix']}${KeyToString<DataKeys<Parents['fields']>>}`
  : never;

/** Gives the keys of `T` that are no methods. */
type DataKeys<T> = { [K in keyof T]-?: K & UnlessMethod<ApparentType<T[K], T>> }[keyof T];

/** Gives `never` for a method, and otherwise `unknown`. */
type UnlessMethod<Value> = MemberKind<Value> extends 'method' ? never : unknown;

/** Gives the parents that lie one step below `Parents`. */
type ParentsBelow<Parents> = Parents extends AnyParent
  ? ParentsIn<Parents['prefix'], Parents['fields'], ObjectKeys<Parents['fields']>>
  : never;

/** Gives the parents that the keys `K` of `T` lead to. */
type ParentsIn<Prefix extends string, T, K> = K extends keyof T
  ? ParentOf<`${Prefix}${KeyToString<K>}.`, ApparentType<T[K], T>>
  : never;

/** Gives the keys of `T` that may hold an object. */
type ObjectKeys<T> = { [K in keyof T]-?: K & IfObject<ApparentType<T[K], T>> }[keyof T];

/** Gives `unknown` for a value that may be an object, and otherwise `never`. */
type IfObject<Value> = 0 extends 1 & Value
  ? unknown
  : [Value] extends [Leaf | AnyFunction]
    ? never
    : unknown;
