import type { InferOnly, Once, Untyped } from './inference.ts';
import type { ExplicitPath } from './listed-path.ts';
import type { IsResolved } from './known.ts';
import type { Path } from './path.ts';

/** Gives the arguments `P` checked as paths of `Key`. `P` is `never` after an explicit type argument. */
export type IgnoredPaths<Key, P extends readonly unknown[]> = [P] extends [never]
  ? Listed<Checkable<Key, P>, P>[]
  : PathList<Checkable<Key, P>, P>;

/** Gives the listed paths. Testing `P` again keeps the compiler from listing while it infers `P`. */
type Listed<T, P> = Once<P, { value: ExplicitPath<T, P> & string }>;

/** Checks and completes each path by itself. The hint keeps TypeScript 5.0 from widening them. */
type PathList<T, P extends readonly unknown[]> = {
  [I in keyof P]: Path<T, P[I]> | InferOnly<P[I], ''>;
};

/** Gives what to check against. Away from an `equals` option that is nothing. */
type Checkable<Key, Until> =
  IsResolved<Key, Until> extends true ? (unknown extends Key ? Untyped : Key) : Key;
