import type { IgnoredPaths } from '../types/index.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { deepEquality, memoizable, type Equality } from './internal/deep/deep-equality.ts';
import { EVERY_ELEMENT, withoutPaths, type Steps } from './internal/deep/without-paths.ts';
import { parsePath } from './internal/keys/parse-path.ts';

/**
 * Makes a `deepEqual` that ignores the given paths, whether they differ or are absent. In a path,
 * `[*]` stands for every element of an array: `'lines[*].id'`.
 *
 * @param paths The paths to ignore. In an `equals` option they are checked against the key.
 * @example
 * ```ts
 * const rows = [{ id: 1, text: 'hi' }, { id: 2, text: 'hi' }];
 * uniqueBy(rows, { equals: deepEqualExcept('id') }); // => [{ id: 1, text: 'hi' }]
 * ```
 */
export function deepEqualExcept<Key = unknown, const P extends readonly unknown[] = never>(
  ...paths: IgnoredPaths<Key, P>
): { (a: Key, b: Key): boolean; readonly hash: (key: Key) => number };
export function deepEqualExcept(...paths: unknown[]): Equality {
  const stepsOn = paths.map(toStepsOn);
  const view = (value: unknown): unknown =>
    withoutPaths(
      value,
      stepsOn.map((steps) => steps(value)),
    );
  return memoizable((hashes) => {
    const equals = deepEquality().memoized(hashes);
    return Object.assign((a: unknown, b: unknown) => a === b || equals(view(a), view(b)), {
      hash: (value: unknown) => equals.hash(view(value)),
    });
  });
}

/** The steps depend on the value, because a literal key such as `'a.b'` wins. */
function toStepsOn(path: unknown): (value: unknown) => Steps {
  if (typeof path === 'symbol') return () => [path];
  if (typeof path === 'number') return () => [String(path)];
  if (typeof path !== 'string') {
    throw badArgument('deepEqualExcept', 'a path', 'a string or key', path);
  }
  // `.*` and `['*']` also parse to the key `*`, but only `[*]` changes with this replacement.
  const probe = parsePath(path.replace(/\[\*]/g, '[0]'));
  const steps = parsePath(path).map((step, at) =>
    step === '*' && probe[at] === '0' ? EVERY_ELEMENT : step,
  );
  return (value) => (path in Object(value) ? [path] : steps);
}
