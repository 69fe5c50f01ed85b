import type { InferOnly, Sealed, Untyped } from './inference.ts';
import type { ListedPath } from './listed-path.ts';
import type { Path } from './path.ts';

/**
 * `Key` is inferred from the `equals` option that the result goes to. The result is an anonymous
 * function type, because only for those does the compiler wait until it has typed a key function.
 * `P` stays `never` after an explicit type argument.
 */
export interface DeepEqualExcept {
  // eslint-disable-next-line @typescript-eslint/prefer-function-type -- see `Keyed`
  <Key = unknown, const P extends readonly unknown[] = never>(
    ...paths: [P] extends [never] ? Listed<Known<Key>, P>[] : PathList<Known<Key>, P>
  ): { (a: Key, b: Key): boolean; readonly hash: (key: Key) => number };
}

/** Testing `P` again keeps the compiler from listing the paths while it infers `P`. */
type Listed<T, P> = Sealed<[P] extends [never] ? ListedPath<T> & string : never>;

/** Checks and completes each path by itself. The hint keeps TypeScript 5.0 from widening them. */
type PathList<T, P extends readonly unknown[]> = {
  [I in keyof P]: Path<T, P[I]> | InferOnly<P[I], ''>;
};

/** Away from an `equals` option there is nothing to check the paths against. */
type Known<Key> = unknown extends Key ? Untyped : Key;
