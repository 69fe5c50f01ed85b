import type { TSESTree } from '@typescript-eslint/utils';

/** A test for "has this been seen?" that cannot give the right answer, whatever the items are. */
export interface BrokenCheck {
  readonly kind:
    | 'wrongIndexTest'
    | 'inverted'
    | 'indexedByValue'
    | 'alwaysTruthy'
    | 'otherValue'
    | 'alwaysEmpty'
    | 'addedFirst'
    | 'findsItself'
    | 'noVerdict'
    | 'unsorted';
  readonly node: TSESTree.Node;
  /** The method or function that the message speaks of. */
  readonly name?: string;
  /** The code that was evidently meant in the place of `node`. */
  readonly meant?: string | undefined;
}
