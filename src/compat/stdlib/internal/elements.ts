/** stdlib's complex and boolean arrays keep their elements behind `get` and `set`. */
interface AccessorArray<T> {
  readonly length: number;
  get(index: number): T | undefined;
  set(value: T, index: number): void;
}

export type Collection<T> = ArrayLike<T> | AccessorArray<T>;

export type WritableCollection<T> =
  { readonly length: number; [index: number]: T } | AccessorArray<T>;

function hasAccessors<T>(
  array: Collection<T> & { get?: unknown; set?: unknown },
): array is AccessorArray<T> {
  return typeof array.get === 'function' && typeof array.set === 'function';
}

export function readElement<T>(array: Collection<T>, index: number): T {
  // Callers stay below `length`.
  return (hasAccessors(array) ? array.get(index) : array[index]) as T;
}

export function writeElement<T>(array: WritableCollection<T>, index: number, value: T): void {
  if (hasAccessors(array)) array.set(value, index);
  else array[index] = value;
}
