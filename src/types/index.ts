export type { DeepEqualExcept } from './deep-equal.ts';
export type {
  DifferenceOf,
  DuplicatesBy,
  IntersectionOf,
  IsUniqueBy,
  LazyUniqueBy,
  SymmetricDifferenceOf,
  UnionOf,
  UniqueAdjacent,
  UniqueBy,
  UniqueInPlace,
} from './functions.ts';
export type { UniqueOptions } from './options.ts';
export type { Path, PathValue } from './path.ts';
export type { Paths } from './paths.ts';
export type { UniqueSet, UniqueSetConstructor } from './unique-set.ts';
