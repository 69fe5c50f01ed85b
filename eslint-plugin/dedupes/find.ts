import type { TSESLint } from '@typescript-eslint/utils';
import { memoised, type Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { asHelperCall } from './helper.ts';
import { asWrittenDedupe } from './written.ts';

export const asDedupe = memoised((node: Node) => asWrittenDedupe(node) ?? asHelperCall(node));

/** Listeners that hand every dedupe in a file to `check`. */
export function onDedupe(check: (dedupe: Dedupe) => void): TSESLint.RuleListener {
  const visit = (node: Node) => {
    const dedupe = asDedupe(node);
    if (dedupe) check(dedupe);
  };
  return {
    ArrayExpression: visit,
    AssignmentExpression: visit,
    CallExpression: visit,
    NewExpression: visit,
  };
}
