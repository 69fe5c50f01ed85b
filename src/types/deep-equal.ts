import type { Untyped } from './inference.ts';
import type { ListedPath } from './listed-path.ts';
import type { Path } from './path.ts';

/** `Key` is inferred from the `equals` option that the result goes to. */
export type DeepEqualExcept = <Key = unknown, const P extends readonly unknown[] = never>(
  ...paths: [P] extends [never] ? (ListedPath<Known<Key>> & string)[] : PathList<Known<Key>, P>
) => ((a: Key, b: Key) => boolean) & { hash: (key: Key) => number };

/** Checks and completes each path of a list by itself. */
export type PathList<T, P extends readonly unknown[]> = { [I in keyof P]: Path<T, P[I]> };

/** Away from an `equals` option there is nothing to check the paths against. */
type Known<Key> = unknown extends Key ? Untyped : Key;
