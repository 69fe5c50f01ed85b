import type { TSESTree } from '@typescript-eslint/utils';
import type { Key } from '../dedupes/dedupe.ts';

/** A way in which a key, or a test of two items, fails to tell different items apart. */
export interface Loss {
  readonly kind:
    | 'noResult'
    | 'constant'
    | 'absentField'
    | 'uncalledMethod'
    | 'droppedPart'
    | 'sum'
    | 'objectText'
    | 'noSeparator'
    | 'keyOrder'
    | 'noAnswer'
    | 'difference'
    | 'selfComparison'
    | 'assignment'
    | 'callbackAsValue'
    | 'keyWithItem';
  readonly node: TSESTree.Node;
  /** The key of the dedupe in which the loss lies. */
  readonly key?: Key;
  /** The piece of `node` that the message speaks of, where that is not all of it. */
  readonly culprit?: TSESTree.Node;
  /** The keys that were evidently meant, each of which counts on its own. */
  readonly parts?: readonly Key[];
  /** The code that was evidently meant in the place of `node`. */
  readonly meant?: string | undefined;
  /** Whether it takes unlucky data to go wrong. */
  readonly isSuspectOnly?: boolean;
}
