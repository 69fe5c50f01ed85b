import type { Children, KeyToString } from './children.ts';
import type { AsSteps, Join } from './grammar.ts';
import type { AsString, Lazy } from './inference.ts';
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
export type Paths<T, Depth extends number = 3> = AsString<
  Lazy<T | Depth, { value: 0 extends 1 & T ? string : Children<T> | Below<T, Depth, []> }>
>;

/** Gives the paths below `T`. They are relative, so a type is listed once for all that lead to it. */
type Below<T, Depth, Levels extends 0[]> = Levels['length'] extends Depth
  ? never
  : 0 extends 1 & T
    ? string
    : T extends string | number
      ? never
      : T extends object
        ? Branch<T, Children<T> | OpenNames<T, KeyToString<OpenKeys<T>>>, Depth, [...Levels, 0]>
        : never;

/** Gives the path to each key `K` of `T`, and the paths that go on from it. */
type Branch<T, K, Depth, Levels extends 0[]> = K extends string
  ? Join<'', K> | Prefixed<Join<'', K>, Below<Step<T, K>['value'], Depth, Levels>>
  : never;

/** Gives each path `P` below `Parent`: `'a'` and `'b'` give `'a.b'`. */
type Prefixed<Parent extends string, P> = P extends string ? `${Parent}${AsSteps<P>}` : never;

/** Gives the keys that an index signature of `T`, or an array, allows: `string` or `number`. */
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
