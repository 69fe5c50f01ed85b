import type { TSESLint } from '@typescript-eslint/utils';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { asHelperCall } from './helper.ts';
import { asWrittenDedupe } from './recognise.ts';

export function asDedupe(file: File, node: Node): Dedupe | undefined {
  return asWrittenDedupe(file, node) ?? asHelperCall(file, node);
}

/** Listeners that hand every dedupe in a file to `check`. */
export function onDedupe(file: File, check: (dedupe: Dedupe) => void): TSESLint.RuleListener {
  const visit = (node: Node) => {
    const dedupe = asDedupe(file, node);
    if (dedupe) check(dedupe);
  };
  return {
    ArrayExpression: visit,
    AssignmentExpression: visit,
    CallExpression: visit,
    NewExpression: visit,
  };
}
