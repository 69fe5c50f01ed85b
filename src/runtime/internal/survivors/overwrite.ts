/** Engines refuse a call with much more than a hundred thousand arguments. */
const MAX_ARGUMENTS = 8192;

/**
 * Makes an array hold these items, which are no more than it has. All changes go through `splice`,
 * since some arrays, such as mongoose's, notice only what their methods do.
 */
export function overwrite(array: unknown[], items: readonly unknown[]): void {
  let start = 0;
  while (start < items.length && start in array && Object.is(array[start], items[start])) start++;
  if (start === array.length) return;

  for (; items.length - start > MAX_ARGUMENTS; start += MAX_ARGUMENTS) {
    array.splice(start, MAX_ARGUMENTS, ...items.slice(start, start + MAX_ARGUMENTS));
  }
  array.splice(start, array.length - start, ...items.slice(start));
}
