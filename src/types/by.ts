/* eslint-disable @typescript-eslint/no-explicit-any -- a key that cannot be known must not block a callback */
import type { KeyOptions, LazyOptions, UniqueOptions, UniqueSetOptions } from './options.ts';
import type { CheckedPath, GenericPath, PathValue } from './path.ts';
import type { Paths } from './paths.ts';

export interface Unseen {
  readonly unseen: unique symbol;
}

type KeyFunction<T> = (item: T) => unknown;

interface OptionSets<T, Key> {
  survivors: UniqueOptions<T, Key>;
  keys: KeyOptions<Key>;
  set: UniqueSetOptions<T, Key>;
  lazy: LazyOptions<Key>;
}
export type OptionSet = keyof OptionSets<never, never>;

export type KeyArguments<T, By, Source, Options extends OptionSet> = [
  by?: ByArgument<T, By, Source, OptionSets<T, T>[Options]> | GenericPath<T, By>,
  options?: OptionSets<T, Key<T, By>>[Options],
];

type ByArgument<T, By, Source, Options> = By extends Unseen
  ? Open<T, [Source] extends [Unseen] ? Paths<T> : PropertyKey> | Options
  : By extends PropertyKey
    ? CheckedPath<T, By>
    : By extends readonly unknown[]
      ? { readonly [I in keyof By]: Part<T, By[I]> }
      : By extends (...args: never) => unknown
        ? KeyFunction<T>
        : By extends null | undefined
          ? By
          : Options;

type Open<T, P> = P | KeyFunction<T> | readonly (P | KeyFunction<T>)[] | null;

type Part<T, By> =
  (By extends PropertyKey ? CheckedPath<T, By> : KeyFunction<T>) | GenericPath<T, By>;

type Key<T, By> = By extends Unseen
  ? any
  : By extends PropertyKey
    ? PathValue<T, By>
    : By extends readonly (infer Each)[]
      ? Key<T, Each>
      : By extends (...args: never) => infer Result
        ? Result
        : T;
