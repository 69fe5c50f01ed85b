import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Origin } from './origins.ts';
import type { Usage } from './usage.ts';

/** All that is known about the items of a list, or about the values of a key. */
export interface Values {
  readonly traceOrigins: () => readonly Origin[];
  /** Empty without type information. */
  readonly types: readonly ts.Type[];
  /** Their type as the code writes it, for when there are no types to ask. */
  readonly annotation?: TSESTree.Node | undefined;
  /** What the code does with them, for when there is no annotation either. */
  readonly traceUsage?: (() => Usage) | undefined;
}
