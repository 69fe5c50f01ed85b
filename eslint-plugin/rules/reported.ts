import type { TSESTree } from '@typescript-eslint/utils';

/**
 * The dedupes that some rule has reported as wrong. `prefer-unique-by` looks last and leaves them
 * out, so one fault gets one report, whichever rules and options are switched on.
 */
export const reportedDedupes = new WeakSet<TSESTree.Node>();
