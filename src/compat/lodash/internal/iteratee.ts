import { isNullish } from '../../../runtime/internal/values/kind-of-value.ts';
import { containsPattern } from './contains-pattern.ts';
import { isReference, keysOf, propertiesOf } from './objects.ts';
import { hasPath, isSingleKey, pathReader, toKey } from './paths.ts';

type KeyFunction = (item: unknown) => unknown;

/** lodash makes a key function of any value at all, and refuses none. */
export function toKeyFunction(iteratee: unknown): KeyFunction {
  // Whatever a function declares, it is called with the item alone.
  if (typeof iteratee === 'function') return iteratee as KeyFunction;
  if (isNullish(iteratee)) return (item) => item;
  if (Array.isArray(iteratee)) return matchesProperty(iteratee[0], iteratee[1]);
  if (typeof iteratee === 'object') return matches(iteratee);
  return pathReader(iteratee);
}

/** The shorthand `{ role: 'admin' }`: the key is whether an item has all of these properties. */
function matches(pattern: object): KeyFunction {
  const tests = keysOf(pattern).map((key) => propertyTest(key, propertiesOf(pattern)[key]));
  const [only] = tests;
  if (only && tests.length === 1) return (item) => item === pattern || only(item);
  return (item) => item === pattern || tests.every((test) => test(item));
}

/** The shorthand `['user.role', 'admin']`: the key is whether an item has the value at the path. */
function matchesProperty(path: unknown, expected: unknown): KeyFunction {
  if (isSingleKey(path) && comparesStrictly(expected)) return propertyTest(toKey(path), expected);
  const read = pathReader(path);
  if (expected === undefined) return (item) => read(item) === undefined && hasPath(item, path);
  return (item) => containsPattern(read(item), expected);
}

function propertyTest(key: PropertyKey, expected: unknown): (item: unknown) => boolean {
  const isStrict = comparesStrictly(expected);
  return (item) => {
    if (isNullish(item)) return false;
    const properties = propertiesOf(item);
    const actual = properties[key];
    const isMatch = isStrict ? actual === expected : containsPattern(actual, expected);
    return isMatch && (actual !== undefined || key in properties);
  };
}

/** At the first level `1` does not match `new Number(1)`, though it does further down. */
function comparesStrictly(expected: unknown): boolean {
  return !isReference(expected) && !Number.isNaN(expected);
}
