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
  SetItem,
  StreamedItems,
  SyncItems,
} from './items.ts';
export type { KeyOrOptions } from './key-arguments.ts';
export type { Key, NotInferred, WholeKey } from './key.ts';
export type {
  AdjacentOptions,
  LazyOptions,
  MatchOptions,
  SetOptions,
  UniqueOptions,
} from './options.ts';
export type { Path, PathValue } from './path.ts';
export type { Paths } from './paths.ts';
