/* eslint-disable @typescript-eslint/no-explicit-any -- items typed `any` give no inference, and must stay `any` */
import type { KeyArguments, OptionSet, Unseen } from './by.ts';

type Items<T> = Iterable<T> | ArrayLike<T> | null | undefined;
interface WebStream<T> {
  getReader(): { read(): Promise<{ done: false; value: T } | { done: true }> };
}
type AsyncItems<T> = AsyncIterable<T> | WebStream<T>;

interface Inputs<T> {
  items: Items<T>;
  array: T[];
  lists: readonly Items<T>[];
  stream: Items<T> | AsyncItems<T>;
}

interface Outputs<T, Source> {
  array: T[];
  groups: { items: T[]; indices: number[] }[];
  boolean: boolean;
  iterator: Source extends AsyncItems<unknown> ? AsyncIterableIterator<T> : IterableIterator<T>;
}

type Noting<Source, Input> = [Source] extends [unknown] ? Input : Source;

type Keyed<
  Input extends keyof Inputs<never>,
  Options extends OptionSet,
  Output extends keyof Outputs<never, never>,
> = <T = any, const By = Unseen, Source = Unseen>(
  items: Noting<Source, Inputs<T>[Input]>,
  ...key: KeyArguments<T, By, Source, Options>
) => Outputs<T, Source>[Output];

export type UniqueBy = Keyed<'items', 'survivors', 'array'>;
export type UniqueInPlace = Keyed<'array', 'survivors', 'array'>;
export type UniqueAdjacent = UniqueBy;
export type DuplicatesBy = Keyed<'items', 'keys', 'groups'>;
export type IsUniqueBy = Keyed<'items', 'keys', 'boolean'>;
export type UnionOf = Keyed<'lists', 'survivors', 'array'>;
export type IntersectionOf = UnionOf;
export type DifferenceOf = UnionOf;
export type LazyUniqueBy = Keyed<'stream', 'lazy', 'iterator'>;

export type UniqueSetConstructor = new <T = any, const By = Unseen, Source = Unseen>(
  items?: Noting<Source, Items<T>>,
  ...key: KeyArguments<T, By, Source, 'set'>
) => UniqueSet<T>;

export interface UniqueSet<T> extends Iterable<T> {
  readonly size: number;
  add(item: T): this;
  has(item: T): boolean;
  get(item: T): T | undefined;
  delete(item: T): boolean;
  clear(): void;
  [Symbol.iterator](): IterableIterator<T>;
}

export type DeepEqualExcept = (
  ...paths: string[]
) => ((a: unknown, b: unknown) => boolean) & { hash: (key: unknown) => number };
