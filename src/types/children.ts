import type { AsString, IsNever } from './inference.ts';
import type { IfPattern, Step } from './step.ts';

/** Gives the names below `T` that hold data: its fields, and `0` for the elements of an array. */
export type Children<T> = T extends unknown ? OfKind<T, Names<T>, 'data'> : never;

/** Gives the names below `T` as strings, whatever they hold. Its cost does not grow with `T`. */
export type Names<T> = T extends readonly unknown[]
  ? KeyToString<Exclude<keyof T, keyof unknown[]>> | 'length' | '0'
  : T extends string | number | bigint | boolean | symbol
    ? never
    : KeyToString<string extends keyof T ? DeclaredKeys<T> : keyof T>;

/** Gives the names of `T`, which include a plain `string` only if `T` has every name. */
export type NameOfAnyMember<T> = AsString<KeyOfAnyMember<T> & string>;

/** Gives the keys of every member of a union: `{ a: 1 } | { b: 2 }` gives `'a' | 'b'`. */
export type KeyOfAnyMember<T> = keyof T | (T extends unknown ? keyof T : never);

/** Gives those of the names `K` whose `MemberKind` in `T` is among `Kinds`. */
export type OfKind<T, K, Kinds> = K extends string
  ? IsNever<Step<T, K>['kind'] & Kinds> extends true
    ? never
    : IfPattern<K, never, K>
  : never;

/** Gives the keys that `T` names. `keyof` alone would let an index signature swallow them. */
export type DeclaredKeys<T> = keyof { [K in keyof T as IfPattern<K, never, K>]: 0 };

/** Gives keys as a path spells them. It leaves out symbols, which have no spelling. */
export type KeyToString<Key> = `${Key & (string | number)}`;
