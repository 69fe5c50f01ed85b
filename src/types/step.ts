/** A step that exists. The box keeps a value of `any` or `unknown` from swallowing `Absent`. */
export interface Found<Value> {
  found: true;
  value: Value;
}

/** A step that does not exist, which reads as `undefined`. */
export interface Absent {
  found: false;
  value: undefined;
}

/** What the key `K` reads from each member of `T`. */
export type Step<T, K> = 0 extends 1 & T
  ? Found<T>
  : T extends null | undefined
    ? Absent
    : K extends `${infer N extends number}`
      ? NumericStep<T, K, N>
      : NamedStep<T, K>;

type NamedStep<T, K> = K extends keyof T
  ? IsCollectionSize<T, K> extends true
    ? Absent
    : Field<T[K] | (IsDeclared<T, K> extends true ? never : undefined)>
  : Absent;

/** A numeric key may be declared as `'0'` or as `0`, and `'01'` is neither. */
type NumericStep<T, K, N> = K extends keyof T
  ? NamedStep<T, K>
  : `${N & number}` extends K
    ? T extends string | readonly unknown[]
      ? Element<T, K>
      : NamedStep<T, N>
    : Absent;

/** An index that no tuple position declares: fine unless it is negative or the length is fixed. */
type Element<T extends string | readonly unknown[], K> = K extends `-${string}`
  ? Absent
  : number extends T['length']
    ? Field<T[number] | undefined>
    : `${number}` extends K
      ? Field<T[number] | undefined>
      : Absent;

/** A method is the same on every item, so as a key it would leave one survivor. */
type Field<Value> = [Value] extends [Method | null | undefined]
  ? [Value] extends [null | undefined]
    ? Found<Value>
    : Absent
  : Found<Value>;

type Method = (...args: never) => unknown;

/** `size` is the one thing in a Map or Set that is not a method, and it is not their content. */
type IsCollectionSize<T, K> = K extends 'size'
  ? T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? true
    : false
  : false;

/** False for a key that only an index signature allows: an item need not have it. */
export type IsDeclared<T, K extends keyof T> = string extends keyof T
  ? Has<T, K>
  : K extends number
    ? Has<T, K>
    : true;

type Has<T, K extends keyof T> = number extends K
  ? false
  : string extends K
    ? false
    : T extends Record<K, unknown>
      ? true
      : false;
