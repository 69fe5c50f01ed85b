export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Whether a value is a 32-bit integer. `-0` counts, as it equals `0`. */
export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** The built-in kind of a value, such as `Date` or `Promise`, whichever realm made it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
