import type { IfPattern, Refused, Step } from './step.ts';

/** The keys to offer below `T`, as strings: its fields, and `0` for the elements of an array. */
export type Children<T> = T extends readonly unknown[]
  ? Allowed<T, Exclude<keyof T, keyof unknown[]> | 'length' | '0'>
  : T extends object
    ? Allowed<T, DeclaredKeys<T>>
    : never;

/** Those of the keys `K` that a path may name, as strings. */
export type Allowed<T, K> = K extends string | number
  ? Step<T, `${K}`> extends Refused
    ? never
    : `${K}`
  : never;

/** `keyof` alone would let an index signature swallow the named keys. */
export type DeclaredKeys<T> = keyof { [K in keyof T as IfPattern<K, never, K>]: 0 };
