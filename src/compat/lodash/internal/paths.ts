/** To lodash a path is text, an array of keys, or any other value, which it turns into text. */
import { atPath } from '../../../runtime/at-path.ts';
import { parsePath } from '../../../runtime/internal/keys/parse-path.ts';
import { isNullish } from '../../../runtime/internal/values/kind-of-value.ts';
import { isArrayLikeObject } from './lists.ts';
import { isReference, kindOf, propertiesOf } from './objects.ts';

const INDEX = /^(?:0|[1-9]\d*)$/;

export function toKey(value: unknown): string | symbol {
  if (typeof value === 'symbol') return value;
  if (isReference(value) && kindOf(value) === 'Symbol') return Symbol.prototype.valueOf.call(value);
  // eslint-disable-next-line @typescript-eslint/restrict-plus-operands -- unlike `String`, adding asks `valueOf` first
  const text = value + '';
  return text === '0' && Object.is(Number(value), -0) ? '-0' : text;
}

/** Whether a path names one property, whatever the item. The number `1.5` does; `'1.5'` does not. */
export function isSingleKey(path: unknown): boolean {
  if (Array.isArray(path)) return false;
  const key = toKey(path);
  return typeof path === 'number' || typeof key === 'symbol' || parsePath(key)[0] === key;
}

export function pathReader(path: unknown): (item: unknown) => unknown {
  if (typeof path === 'string') return atPath(path);
  return (item) => {
    const steps = stepsOf(path, item);
    return steps.length > 0 ? steps.reduce(childOf, item) : undefined;
  };
}

/** Whether the last step of a path exists, be it inherited, `undefined`, or a hole in an array. */
export function hasPath(item: unknown, path: unknown): boolean {
  const steps = stepsOf(path, item);
  const parent = steps.slice(0, -1).reduce(childOf, item);
  if (steps.length === 0 || isNullish(parent)) return false;
  const key = toKey(steps[steps.length - 1]);
  return key in propertiesOf(parent) || isHole(parent, key);
}

/** A key that is spelt like the whole path, such as `'a.b'`, wins over its steps. */
function stepsOf(path: unknown, item: unknown): readonly unknown[] {
  // `reduce` would skip a hole, which stands for the key `'undefined'`.
  if (Array.isArray(path)) return Array.from<unknown>(path);
  const key = toKey(path);
  if (typeof key === 'symbol' || typeof path === 'number' || key in propertiesOf(item))
    return [key];
  return parsePath(key);
}

function childOf(parent: unknown, step: unknown): unknown {
  return isNullish(parent) ? undefined : propertiesOf(parent)[toKey(step)];
}

function isHole(list: unknown, key: string | symbol): boolean {
  if (!isArrayLikeObject(list) || !['Array', 'Arguments'].includes(kindOf(list))) return false;
  return typeof key === 'string' && INDEX.test(key) && Number(key) < list.length;
}
