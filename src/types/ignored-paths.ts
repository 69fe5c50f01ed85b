import type { Checkable } from './apparent-type.ts';
import type {
  InferOnly,
  IsNever,
  Lazy,
  NoCompletion,
  Pending,
  Untyped,
  WhileGeneric,
} from './inference.ts';
import type { ExplicitPath } from './listed-path.ts';
import type { Path } from './path.ts';
import type { ValueAt } from './walk.ts';

/** Gives the arguments `P` checked as paths of `Key`. `P` is `never` after an explicit type argument. */
export type IgnoredPaths<Key, P extends readonly unknown[]> = [P] extends [never]
  ? Lazy<P, { value: ExplicitPath<Checkable<Key, P>, P> & string }>[]
  : PathList<Checkable<Key, P>, P>;

/** Checks and completes each path by itself. The `''` keeps TypeScript 5.0 from widening them. */
type PathList<T, P extends readonly unknown[]> = {
  [I in keyof P]:
    | Lazy<P[I], { value: WildcardPath<T, P[I]> }>
    | NoCompletion<WhileGeneric<Pending<P[I]>, { accepts: keyof T | Path<T, P[I]> }>>
    | InferOnly<P[I], '' | Path<T, P[I]>>;
};

/** Gives `Path`, with `[*]` for every element of an array: `'lines[*].di'` gives `'lines[*].id'`. */
type WildcardPath<T, P> = P extends `${infer List}[*]${infer Rest}`
  ? IsNever<ElementAt<T, List>> extends true
    ? Path<T, P>
    : // As the field `_`, an element can be followed by a dot, by brackets or by nothing.
      Prefixed<`${List}[*]`, WildcardPath<{ _: ElementAt<T, List> }, `_${Rest}`>>
  : Path<T, P> | WildcardFor<Exclude<Path<T, P>, P>>;

/** Gives the elements of the array at the path `List`, or of `T` itself at the empty path. */
type ElementAt<T, List> = ElementOf<List extends '' ? T : ValueAt<T, List>>;

type ElementOf<List> = 0 extends 1 & List
  ? Untyped
  : List extends readonly (infer Element)[]
    ? Element
    : never;

/** Gives each path `P` with the `Prefix` in place of its first step `_`. */
type Prefixed<Prefix extends string, P> = P extends `_${infer Rest}` ? `${Prefix}${Rest}` : never;

/** Suggests every element beside the first: `'lines.0'` gives `'lines[*]'`. */
type WildcardFor<P> = P extends `${infer List}.0` ? `${List}[*]` : never;
