import type { NotInferred } from '../../types/key.ts';
import type { NodupsOptions } from './internal/signature.ts';
import { polyfill } from './nodups.ts';

// Declared as `uniqueBy` is in `../polyfill.ts`, and for the same reasons.
// prettier-ignore
declare global {
  /* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface repeats its parameters */
  interface Array<T> {
    /** Removes duplicates, keeping the first of each. With no options it compares deeply. */
    nodups<List extends readonly unknown[], const By = NotInferred, const Skip = NotInferred>(this: List, options?: NodupsOptions<List[number], By, Skip, List>): List[number][];
  }
  interface ReadonlyArray<T> {
    /** Removes duplicates, keeping the first of each. With no options it compares deeply. */
    nodups<List extends readonly unknown[], const By = NotInferred, const Skip = NotInferred>(this: List, options?: NodupsOptions<List[number], By, Skip, List>): List[number][];
  }
  /* eslint-enable @typescript-eslint/no-unused-vars */
}

export default polyfill();
