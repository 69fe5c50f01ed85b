import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { asLibraryCall } from '../libraries/calls.ts';
import { isCall, type Call } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import type { Dedupe } from './dedupe.ts';
import { asFilledDedupe } from './filled.ts';
import { asGuardedPush } from './guarded-push.ts';
import { asHelperCall } from './helper.ts';
import { asLibraryDedupe } from './library.ts';
import { asMapDedupe } from './map.ts';
import { asMembershipDedupe } from './membership.ts';
import { asSearchingDedupe } from './searching.ts';
import { asSetDedupe } from './set.ts';
import { asEntriesDedupe, asKeyedTable, asTableDedupe } from './table.ts';

/** Every rule asks about every call, so each is examined once. */
const examined = new WeakMap<TSESTree.Node, Dedupe | undefined>();

export function asDedupe(file: File, node: TSESTree.Node): Dedupe | undefined {
  if (!isCall(node) && node.type !== 'AssignmentExpression') return undefined;
  if (!examined.has(node)) {
    // A helper that calls itself finds this entry, and so is not examined again.
    examined.set(node, undefined);
    examined.set(node, recognise(file, node));
  }
  return examined.get(node);
}

function recognise(file: File, node: Call | TSESTree.AssignmentExpression): Dedupe | undefined {
  const source = file.sourceCode;
  if (node.type === 'AssignmentExpression') return asTableDedupe(source, node);
  const call = asLibraryCall(file, node);
  if (call) return asLibraryDedupe(source, call);
  if (node.type === 'NewExpression') return asSetDedupe(source, node) ?? asMapDedupe(source, node);
  return (
    asSearchingDedupe(file, node) ??
    asFilledDedupe(source, node) ??
    asGuardedPush(source, node) ??
    asMembershipDedupe(source, node) ??
    asEntriesDedupe(source, node) ??
    asKeyedTable(source, node) ??
    asHelperCall(file, node, asDedupe)
  );
}

/** Listeners that hand every dedupe in a file to `check`. */
export function onDedupe(file: File, check: (dedupe: Dedupe) => void): TSESLint.RuleListener {
  const visit = (node: TSESTree.Node) => {
    const dedupe = asDedupe(file, node);
    if (dedupe) check(dedupe);
  };
  return { CallExpression: visit, NewExpression: visit, AssignmentExpression: visit };
}
