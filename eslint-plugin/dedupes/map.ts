import type { TSESTree } from '@typescript-eslint/utils';
import { keyOfItem, type KeyOfItem } from '../analysis/comparisons.ts';
import { usesOf, type Use } from '../analysis/uses.ts';
import { dependsOn, isGlobal, refersTo, valueOf } from '../ast/bindings.ts';
import { asMapping, methodCallOn } from '../ast/calls.ts';
import { soleResult } from '../ast/control-flow.ts';
import { plainElements } from '../ast/expressions.ts';
import { plainFunctionOf } from '../ast/functions.ts';
import { contains, type Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';

/** Recognises `new Map(rows.map((row) => [key, row]))`, unless it is a table looked up by object. */
export function asMapDedupe(node: TSESTree.NewExpression): Dedupe | undefined {
  const pairs = isGlobal(node.callee, 'Map') && asPairs(node.arguments[0]);
  if (!pairs) return undefined;
  const { list, key, value, others } = pairs;
  const uses = usesOf(node);
  const readsValues = ({ role, node: use }: Use) =>
    role === 'size' || methodCallOn(use)?.name === 'values';
  if (!(uses.length > 0 && uses.every(readsValues)) && !isComposite(key.node)) return undefined;
  const isMovable =
    contains(node, key.node) && refersTo(value, key.item) && !dependsOn(key.node, others);
  return {
    form: 'map',
    node,
    name: 'Map',
    lists: [list],
    comparison: { by: 'keys', keys: [key] },
    isMovable,
  };
}

/** Takes `list.map((item, ...others) => [key, value])` apart. */
export function asPairs(
  entries: Node | undefined,
): { list: Node; key: KeyOfItem; value: Node; others: readonly Node[] } | undefined {
  const mapping = entries && asMapping(valueOf(entries));
  const mapper = plainFunctionOf(mapping?.mapper);
  const entry = mapper && soleResult(mapper);
  const [key, value] = (entry && plainElements(entry)) ?? [];
  const [item, ...others] = mapper?.params ?? [];
  return (
    mapping &&
    key &&
    value &&
    item && { list: mapping.list, key: keyOfItem(key, item), value, others }
  );
}

/** Nobody holds a key that was written as a literal, so no table can be looked up by it. */
export function isComposite(key: Node): boolean {
  return /^(?:Array|Object)Expression$/.test(valueOf(key).type);
}
