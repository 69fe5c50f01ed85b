/**
 * What one key reads, and whether a path may name it. The box keeps `any` or `unknown` in one
 * member of a union from swallowing the verdict on the others.
 */
interface Read<out Value, out Allowed> {
  value: Value;
  allowed: Allowed;
}

/** Matches a step that no member of a union allows. */
export type Refused = Read<unknown, false>;

export type Absent = Read<undefined, false>;

/** Reads the key `K` from each member of `T`. A path may take a step that any member allows. */
export type Step<T, K> = 0 extends 1 & T
  ? Read<T, true>
  : T extends unknown
    ? K extends keyof T
      ? Property<T, K>
      : K extends `${keyof T & (string | number)}`
        ? SpeltKey<T, K>
        : Absent
    : never;

/** `size` is the one thing in a Map or Set that is no method, and it is not their content. */
type Property<T, K extends keyof T> = Read<
  T[K] | (T extends Has<K> ? IfPattern<K, undefined, never> : undefined),
  K extends 'size' ? (T extends Collection ? false : IsData<T[K]>) : IsData<T[K]>
>;

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** An item that is sure to have the key `K`, which an index signature does not make it. */
// eslint-disable-next-line @typescript-eslint/consistent-indexed-object-style -- two `Record`s are compared by their keys alone
export type Has<K extends PropertyKey> = { [_ in K]: unknown };

/** `string`, `number` and templates stand for many keys, and require none of them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `object` would not fit an index signature
export type IfPattern<K extends PropertyKey, Then, Else> = {} extends Has<K> ? Then : Else;

/** A path spells every key as a string, also one declared as a number or an enum member. */
type SpeltKey<T, K> = T extends string | readonly unknown[]
  ? Element<T, K>
  : Property<T, Spelling<keyof T, K>>;

type Spelling<Key, K> = Key extends string | number ? (K extends `${Key}` ? Key : never) : never;

/** An index that is no position of a tuple: fine unless it is negative or the length is fixed. */
type Element<T extends string | readonly unknown[], K> = K extends `-${string}`
  ? Absent
  : number extends T['length']
    ? AnyElement<T[number]>
    : `${number}` extends K
      ? AnyElement<T[number]>
      : Absent;

type AnyElement<Value> = Read<Value | undefined, IsData<Value>>;

/** A method is the same on every item, so as a key it would leave one survivor. */
type IsData<Value> = [Value] extends [AnyFunction | null | undefined]
  ? [Value] extends [null | undefined]
    ? true
    : false
  : true;

export type AnyFunction = (...args: never) => unknown;
