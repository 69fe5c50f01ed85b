export type {
  DeepEqualExcept,
  DifferenceOf,
  DuplicatesBy,
  IntersectionOf,
  IsUniqueBy,
  LazyUniqueBy,
  UnionOf,
  UniqueAdjacent,
  UniqueBy,
  UniqueInPlace,
  UniqueSet,
  UniqueSetConstructor,
} from './functions.ts';
export type { UniqueOptions } from './options.ts';
export type { Path, PathValue } from './path.ts';
export type { Paths } from './paths.ts';
