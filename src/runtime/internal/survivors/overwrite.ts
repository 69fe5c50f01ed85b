/** Engines refuse a call with much more than a hundred thousand arguments. */
const MAX_ARGUMENTS = 8192;

/** Makes an array hold these items, which are no more than it has. */
export function overwrite(array: unknown[], items: readonly unknown[]): void {
  let start = 0;
  while (start < items.length && start in array && Object.is(array[start], items[start])) start++;
  if (start === array.length) return;

  // The built-in `splice` calls a subclass's constructor with a length, which it may not take.
  if (array.splice === Array.prototype.splice) {
    for (; start < items.length; start++) array[start] = items[start];
    array.length = items.length;
    return;
  }
  // An array with a `splice` of its own, such as mongoose's, may notice only what its methods do.
  for (; items.length - start > MAX_ARGUMENTS; start += MAX_ARGUMENTS) {
    array.splice(start, MAX_ARGUMENTS, ...items.slice(start, start + MAX_ARGUMENTS));
  }
  array.splice(start, array.length - start, ...items.slice(start));
}
