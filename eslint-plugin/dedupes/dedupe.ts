import type { TSESTree } from '@typescript-eslint/utils';
import type { Code } from '../fixes/code.ts';
import type { Rewrite } from '../fixes/rewrite.ts';

/** Code that removes duplicates, in whichever way it is written. */
export interface Dedupe {
  readonly form: 'set' | 'map' | 'library' | 'search';
  /** The node to report. */
  readonly node: TSESTree.Node;
  /** What does the comparing, for messages: `Set`, `uniqBy`, `indexOf`. */
  readonly name: string;
  /** The lists whose items are compared, as far as they are in sight. */
  readonly lists: readonly TSESTree.Node[];
  readonly comparison: Comparison;
  /** Whether it compares with `==`, which calls more things equal. */
  readonly isLoose?: boolean;
  /** Absent where no single call can take its place. */
  readonly rewrite: Rewrite | undefined;
}

export type Comparison =
  | { readonly by: 'item' }
  | { readonly by: 'keys'; readonly keys: readonly Key[] }
  | { readonly by: 'deep-equality' }
  | { readonly by: 'comparator'; readonly code: Code | undefined };

/**
 * A path or function given to a library or, with a `parameter`, an expression that is computed
 * from that parameter.
 */
export interface Key {
  readonly node: TSESTree.Node;
  readonly parameter?: TSESTree.Node;
}
