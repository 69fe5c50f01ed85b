import { createIterator, type Input, type StdlibIterator } from './protocol.ts';

/** Passes on the values that a test accepts. Each pass over the input makes a test of its own. */
export function filterValues<T>(
  input: Input<T>,
  createTest: () => (value: T) => boolean,
): StdlibIterator<T> {
  return createIterator([input], ([values]) => {
    const accepts = createTest();
    return () => {
      for (;;) {
        const result = values.next();
        if (result.done) return result;
        const { value } = result;
        if (accepts(value)) return { value, done: false };
      }
    };
  });
}
