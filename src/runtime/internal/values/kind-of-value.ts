export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** As `Array.isArray`, whose own type would make each element `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** The built-in kind of a value, such as `Date` or `Promise`, whichever realm made it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
