import type { Children } from './children.ts';
import type { Join } from './grammar.ts';
import type { Step } from './step.ts';

/**
 * The union of the dotted paths of `T` that have at most `Depth` segments, for variables and lists.
 * It grows with `T`, so type a parameter with `Path` instead.
 *
 * @example
 * ```ts
 * const columns: Paths<{ id: number; owner: { name: string } }>[] = ['id', 'owner.name'];
 * ```
 */
export type Paths<T, Depth extends number = 3> = 0 extends 1 & T
  ? string
  : Children<T> | Below<T, '', Depth, []>;

type Below<T, Parent extends string, Depth, Levels extends 0[]> = Levels['length'] extends Depth
  ? never
  : 0 extends 1 & T
    ? `${Parent}.${string}`
    : T extends object
      ? Branch<T, Children<T> | OpenKeys<T>, Parent, Depth, [...Levels, 0]>
      : never;

type Branch<T, K, Parent extends string, Depth, Levels extends 0[]> = K extends string
  ? Join<Parent, K> | Below<Step<T, K>['value'], Join<Parent, K>, Depth, Levels>
  : never;

/** The keys that an index signature or an array allows. */
type OpenKeys<T> = string extends keyof T
  ? string
  : T extends readonly unknown[]
    ? number extends T['length']
      ? `${number}`
      : never
    : number extends keyof T
      ? `${number}`
      : never;
