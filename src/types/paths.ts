import type { Children, Spelt } from './children.ts';
import type { AsSteps, Join } from './grammar.ts';
import type { Once, Sealed } from './inference.ts';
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
export type Paths<T, Depth extends number = 3> = Sealed<
  Once<T | Depth, { value: 0 extends 1 & T ? string : Children<T> | Below<T, Depth, []> }>
>;

/** The paths are relative to `T`, so that the compiler lists a type once for all that lead to it. */
type Below<T, Depth, Levels extends 0[]> = Levels['length'] extends Depth
  ? never
  : 0 extends 1 & T
    ? string
    : T extends string | number
      ? never
      : T extends object
        ? Branch<T, Children<T> | OpenNames<T, Spelt<OpenKeys<T>>>, Depth, [...Levels, 0]>
        : never;

type Branch<T, K, Depth, Levels extends 0[]> = K extends string
  ? Join<'', K> | Prefixed<Join<'', K>, Below<Step<T, K>['value'], Depth, Levels>>
  : never;

type Prefixed<Parent extends string, P> = P extends string ? `${Parent}${AsSteps<P>}` : never;

/** The keys that an index signature or an array allows. */
type OpenKeys<T> = string extends keyof T
  ? string
  : T extends readonly unknown[]
    ? number extends T['length']
      ? number
      : never
    : number extends keyof T
      ? number
      : never;

/** Gives the pattern `K` if the members that it stands for hold data. */
type OpenNames<T, K> = 'data' extends Step<T, K>['kind'] ? K : never;
