import type { Absent, Step } from './step.ts';

/** The keys worth offering below `T`: its fields, and `0` for the elements of an array. */
export type Children<T> = T extends string
  ? 'length'
  : T extends readonly unknown[]
    ? Fields<T, Exclude<keyof T, keyof unknown[]> | 'length' | '0'>
    : T extends object
      ? Fields<T, DeclaredKeys<T>>
      : never;

type Fields<T, K> = K extends string | number
  ? Step<T, `${K}`> extends Absent
    ? never
    : `${K}`
  : never;

/** `keyof` alone would let an index signature swallow the named keys. */
type DeclaredKeys<T> = keyof {
  [K in keyof T as Record<never, never> extends Record<K, 0> ? never : K]: 0;
};
