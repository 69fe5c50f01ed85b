import type { IsPattern, Refused, Step } from './step.ts';

/** The keys to offer below `T`, as strings: its fields, and `0` for the elements of an array. */
export type Children<T> = T extends readonly unknown[]
  ? Allowed<T, Exclude<keyof T, keyof unknown[]> | 'length' | '0'>
  : T extends object
    ? Allowed<T, DeclaredKeys<T>>
    : never;

type Allowed<T, K> = K extends string | number
  ? Step<T, `${K}`> extends Refused
    ? never
    : `${K}`
  : never;

/** `keyof` alone would let an index signature swallow the named keys. */
type DeclaredKeys<T> = keyof { [K in keyof T as IsPattern<K> extends true ? never : K]: 0 };
