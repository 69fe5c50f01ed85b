import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import type { Key } from '../dedupes/dedupe.ts';
import { isFresh, type Origin } from '../elements/origins.ts';
import type { Values } from '../elements/values.ts';
import type { Source } from '../syntax/bindings.ts';
import { withWrappers } from '../syntax/wrappers.ts';
import { pathOfKey } from './key-values.ts';
import type { Loss } from './loss.ts';

const CONVERTING_METHOD = /^(?:to(?:Lower|Upper)Case|to(?:ISO|Date|Hex)?String|getTime|valueOf)$/;

/** Finds a key that reads a field which the items are seen to lack, or a method that it never calls. */
export function absentFieldOf(source: Source, key: Key, items: Values): Loss | undefined {
  const steps = pathOfKey(source, key, items.types) ?? [];
  const [field] = steps;
  if (field === undefined) return undefined;
  if (CONVERTING_METHOD.test(steps.at(-1) ?? '')) return { kind: 'uncalledMethod', node: key.node };
  const origins = items.traceOrigins();
  const isAbsent = origins.length > 0 && origins.every((origin) => lacks(origin, field));
  return isAbsent ? { kind: 'absentField', node: key.node } : undefined;
}

/** A literal that has a name, or that other code has seen, may have gained fields since. */
function lacks(origin: Origin, field: string): boolean {
  const node = isFresh(origin) && origin.holders.length === 0 ? origin.built.node : undefined;
  if (
    node?.type !== 'ObjectExpression' ||
    /^(?:Variable|Assignment)/.test(withWrappers(node).parent?.type ?? '')
  )
    return false;
  const isOther = (part: TSESTree.Node) =>
    part.type === 'Property' && getPropertyName(part)?.startsWith(field) === false;
  return node.properties.length > 0 && node.properties.every(isOther);
}
