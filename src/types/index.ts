export type { AnyOfArguments, AnyOfKey, InferredParts, NoAnyOf } from './any-of.ts';
export type { IgnoredPaths } from './ignored-paths.ts';
export type { Untyped } from './inference.ts';
export type {
  AnyItem,
  AnyItems,
  AsyncItems,
  FirstItem,
  Item,
  ItemLists,
  Items,
  MutableItems,
  StreamedItems,
  SyncItems,
} from './items.ts';
export type { KeyOrOptions } from './key-arguments.ts';
export type { GroupKey, Key, NotInferred } from './key.ts';
export type {
  AdjacentOptions,
  GroupOptions,
  LazyOptions,
  MatchOptions,
  SetOptions,
  UniqueOptions,
  WithMissing,
} from './options.ts';
export type { Path, PathValue } from './path.ts';
export type { Paths } from './paths.ts';
export type { InEveryList } from './set-operations.ts';
export type { LookupKey, SetItem, SetKey, SetKeyOrOptions } from './unique-set.ts';
