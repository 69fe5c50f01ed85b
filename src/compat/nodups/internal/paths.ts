import { badArgument } from '../../../runtime/internal/arguments/bad-argument.ts';
import type { Steps } from '../../../runtime/internal/deep/without-paths.ts';
import { parsePath } from '../../../runtime/internal/keys/parse-path.ts';
import { isNullish, isObject } from '../../../runtime/internal/values/kind-of-value.ts';

/** Gives the keys that a path stands for on one item. */
export type StepsOn = (item: unknown) => Steps;

/**
 * Where a walk ended, as the number of steps left, negative if the next key is absent; and the
 * value there.
 */
type Stop = [stepsLeft: number, value: unknown];

/** Checks `by` or `skip`: one path, or a list in which each is text or an array of keys. */
export function toPaths(option: string, given: unknown): StepsOn[] {
  if (!Array.isArray(given)) return [fromKey(toKey(option, 'a path or a list of paths', given))];
  return Array.from(given, (path: unknown, at) => {
    const name = `${option}[${at}]`;
    if (!Array.isArray(path) || path.length === 0) {
      return fromKey(toKey(name, 'a path or a non-empty array of keys', path));
    }
    const steps = Array.from(path, (key: unknown, at) => toKey(`${name}[${at}]`, 'a key', key));
    return () => steps;
  });
}

/** Lists where each path ends on an item. The list is flat because one is held for each survivor. */
export function stopsOn(item: unknown, paths: readonly StepsOn[]): unknown[] {
  const stops = new Array<unknown>(paths.length * 2);
  paths.forEach((stepsOn, at) => {
    [stops[at * 2], stops[at * 2 + 1]] = walk(item, stepsOn(item));
  });
  return stops;
}

/** Follows own enumerable keys for as long as it meets objects. */
function walk(item: unknown, steps: Steps): Stop {
  let value = item;
  let stepsLeft = steps.length;
  for (const key of steps) {
    if (!isObject(value)) break;
    if (!Object.prototype.propertyIsEnumerable.call(value, key)) return [-stepsLeft, undefined];
    value = Reflect.get(value, key);
    stepsLeft--;
  }
  return [stepsLeft, value];
}

function toKey(argument: string, expected: string, key: unknown): string | symbol {
  if (isNullish(key) || Object(key) === key) throw badArgument('nodups', argument, expected, key);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it is a primitive
  return typeof key === 'symbol' ? key : String(key);
}

/**
 * The original only splits text at its dots. The path types also allow `a[0]` and a literal key
 * `'a.b'`, so those readings serve an item on which the original's finds nothing.
 */
function fromKey(path: string | symbol): StepsOn {
  const whole = [path];
  if (typeof path === 'symbol' || !/[.[]/.test(path)) return () => whole;
  const parsed = parsePath(path);
  const readings = [path.split('.'), whole];
  return (item) => readings.find((steps) => walk(item, steps)[0] === 0) ?? parsed;
}
