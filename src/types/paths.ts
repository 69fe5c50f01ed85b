import type { Children } from './children.ts';
import type { Join } from './grammar.ts';
import type { Step } from './step.ts';

export type Paths<T, Depth extends number = 3> = Below<T, '', Depth, []>;

type Below<
  T,
  Parent extends string,
  Depth,
  Levels extends 0[],
  K = Children<T>,
> = Levels['length'] extends Depth
  ? never
  : K extends string
    ? Join<Parent, K> | Below<Step<T, K>['value'], Join<Parent, K>, Depth, [...Levels, 0]>
    : never;
