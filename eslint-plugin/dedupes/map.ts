import type { TSESTree } from '@typescript-eslint/utils';
import { dependsOn, destinationsOf, refersTo, valueOf, type Source } from '../syntax/bindings.ts';
import { asMapping, memberRead } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { plainElements } from '../syntax/literals.ts';
import { contains } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { keyOfItem, type Dedupe } from './dedupe.ts';

/** Recognises `new Map(rows.map((row) => [key, row]))`, unless it is a table looked up by object. */
export function asMapDedupe(source: Source, node: TSESTree.NewExpression): Dedupe | undefined {
  const [entries] = node.arguments;
  if (!entries || !isGlobal(source, node.callee, 'Map')) return undefined;
  const mapping = asMapping(source, valueOf(source, entries));
  const mapper = plainFunctionOf(source, mapping?.mapper);
  const entry = mapper && soleResult(mapper);
  const [key, value] = (entry && plainElements(entry)) ?? [];
  const [parameter, ...others] = mapper?.params ?? [];
  if (!mapping || !parameter || !key || !value) return undefined;

  const uses = destinationsOf(source, node) ?? [];
  const isOnlyListed =
    uses.length > 0 && uses.every((use) => ['values', 'size'].includes(memberRead(use) ?? ''));
  // Nobody holds a key that was written as a literal, so no table can be looked up by it.
  const isComposite = ['ArrayExpression', 'ObjectExpression'].includes(unwrap(key).type);
  if (!isOnlyListed && !isComposite) return undefined;

  return {
    form: 'map',
    node,
    name: 'Map',
    lists: [mapping.list],
    comparison: { by: 'keys', keys: [keyOfItem(key, parameter)] },
    isMovable:
      contains(node, key) && refersTo(source, value, parameter) && !dependsOn(source, key, others),
  };
}
