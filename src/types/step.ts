/**
 * What one key reads, and whether a path may name it. The box keeps `any` or `unknown` in one
 * member of a union from swallowing the verdict on the others.
 */
interface Read<Value, Allowed> {
  value: Value;
  allowed: Allowed;
}

/** Matches a step that no member of a union allows. */
export type Refused = Read<unknown, false>;

type Absent = Read<undefined, false>;

/** Reads the key `K` from each member of `T`. */
export type Step<T, K> = 0 extends 1 & T
  ? Read<T, true>
  : T extends unknown
    ? K extends keyof T
      ? Property<T, K>
      : K extends `${keyof T & (string | number)}`
        ? SpeltKey<T, K>
        : Absent
    : never;

type Property<T, K extends keyof T> = K extends 'size'
  ? // The one thing in a Map or Set that is not a method, and it is not their content.
    Read<T[K] | IfUndeclared<T, K>, T extends Collection ? false : true>
  : Field<T[K] | IfUndeclared<T, K>>;

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** An item need not have a key that only an index signature allows. */
type IfUndeclared<T, K extends PropertyKey> =
  T extends Required<Record<K, unknown>>
    ? IsPattern<K> extends true
      ? undefined
      : never
    : undefined;

/** True for `string`, `number` and templates, which stand for many keys. */
export type IsPattern<K extends PropertyKey> = object extends Record<K, 0> ? true : false;

/** A path spells every key as a string, also one declared as a number or an enum member. */
type SpeltKey<T, K> = T extends string | readonly unknown[]
  ? Element<T, K>
  : Property<T, Spelling<keyof T, K>>;

type Spelling<Key, K> = Key extends string | number ? (K extends `${Key}` ? Key : never) : never;

/** An index that is no position of a tuple: fine unless it is negative or the length is fixed. */
type Element<T extends string | readonly unknown[], K> = K extends `-${string}`
  ? Absent
  : number extends T['length']
    ? Field<T[number] | undefined>
    : `${number}` extends K
      ? Field<T[number] | undefined>
      : Absent;

/** A method is the same on every item, so as a key it would leave one survivor. */
type Field<Value> = [Value] extends [AnyFunction | null | undefined]
  ? Read<Value, [Value] extends [null | undefined] ? true : false>
  : Read<Value, true>;

export type AnyFunction = (...args: never) => unknown;
