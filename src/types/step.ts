import type { ApparentType } from './apparent-type.ts';
import type { MemberKind } from './member-kind.ts';

/**
 * What one key reads, and its `MemberKind` or `'absent'`. The box keeps `any` or `unknown` in one
 * member of a union from swallowing the verdict on the others.
 */
interface Read<out Value, out Kind> {
  value: Value;
  kind: Kind;
}

/** Matches a step that no member of a union allows. */
export type Refused = Read<unknown, 'absent' | 'method'>;

/** What a key reads that is not there. */
export type Absent = Read<undefined, 'absent'>;

/** Gives a `Read` of the key `K` from each member of `T`: `Step<{ id: 1 }, 'id'>` reads `1`. */
export type Step<T, K> = 0 extends 1 & T
  ? Read<T, 'data'>
  : T extends string | number | bigint | boolean | symbol
    ? Member<Unbranded<T>, K>
    : Member<T, K>;

/** Gives a primitive without its brand, which exists only in the types. */
type Unbranded<T> = T extends string ? string : T extends symbol ? symbol : null;

/** Gives the `Read` of the key `K` from a `T` that is no union. */
type Member<T, K> = K extends keyof T
  ? Declared<T, K>
  : K extends `${number}`
    ? Indexed<T, K>
    : // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it spells out an enum
      K extends `${keyof T & string}`
      ? Declared<T, KeyFromString<keyof T, K>>
      : Absent;

/** Gives the `Read` of a key as `T` declares it, with `undefined` unless every item has it. */
type Declared<T, K extends keyof T> = Property<
  T,
  K,
  T[K] | (T extends WithKey<K> ? IfPattern<K, undefined, never> : undefined)
>;

/** Gives the `Read` of a property. The `size` of a Map or Set is not their content, so no key. */
type Property<T, K, Value> = Read<
  Value,
  K extends 'size' ? (T extends Collection ? 'method' : KindIn<T, Value>) : KindIn<T, Value>
>;

/** Gives the kind of a member of `T`, also where its `Value` is a type parameter. */
type KindIn<T, Value> = MemberKind<ApparentType<Value, T>>;

/** Matches a Map or a Set. */
type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** An item that is sure to have the key `K`, which an index signature does not make it. */
// eslint-disable-next-line @typescript-eslint/consistent-indexed-object-style -- two `Record`s are compared by their keys alone
export type WithKey<K extends PropertyKey> = { [_ in K]: unknown };

/** Gives `Then` for `string`, `number` or a template, which stand for many keys, or else `Else`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `object` would not fit an index signature
export type IfPattern<K extends PropertyKey, Then, Else> = {} extends WithKey<K> ? Then : Else;

/** Gives the `Read` of a number, which a path spells as a string, from an array or an object. */
type Indexed<T, K> = T extends string | readonly unknown[]
  ? Element<T, K, T[number], T['length']>
  : K extends `${keyof T & number}`
    ? Declared<T, KeyFromString<keyof T & number, K>>
    : // What is known of a generic array is its members, with no index signature.
      T extends { length: number; [Symbol.iterator](): Iterator<infer Value> }
      ? Element<T, K, Value, T['length']>
      : Absent;

/** Gives the one among `Key` that is spelt `K`. */
type KeyFromString<Key, K> = Key extends string | number
  ? K extends `${Key}`
    ? Key
    : never
  : never;

/** Gives the `Read` of an index that is no position of a tuple: fine if the length is open. */
type Element<T, K, Value, Length> = K extends `-${string}`
  ? Absent
  : number extends Length
    ? Property<T, K, Value | undefined>
    : `${number}` extends K
      ? Property<T, K, Value | undefined>
      : Absent;
