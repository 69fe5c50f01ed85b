/** Plain objects that serve as a Set or a Map, and so compare their keys as text. */
import type { TSESTree } from '@typescript-eslint/utils';
import { placeOf } from '../collections/places.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { localValue, valueOf, type Source } from '../syntax/bindings.ts';
import { argumentsTo, asMapping, callTaking } from '../syntax/calls.ts';
import { plainFunctionOf, soleResult } from '../syntax/functions.ts';
import { guardsOf } from '../syntax/guards.ts';
import { plainElements } from '../syntax/literals.ts';
import { loopAround, runOf } from '../syntax/loops.ts';
import { isSameCode, isSameReference } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { givenKey, type Dedupe } from './dedupe.ts';

/** Recognises `seen[key] = true` after a test of that entry, and `byKey[key] = row` before `Object.values`. */
export function asTableDedupe(
  source: Source,
  node: TSESTree.AssignmentExpression,
): Dedupe | undefined {
  const { left } = node;
  if (left.type !== 'MemberExpression' || !left.computed || left.property.type === 'Literal')
    return undefined;
  const loop = loopAround(source, node);
  if (!loop) return undefined;
  const { object: table, property: key } = left;
  const isTested = node.operator !== '=' || isTestedBefore(source, node, left);
  if (!isTested && !placeOf(source, table).reads.some((read) => isListed(source, read)))
    return undefined;
  return tableDedupe(node, loop.list, key, loop.item);
}

/** Recognises `Object.values(Object.fromEntries(rows.map((row) => [key, row])))`. */
export function asEntriesDedupe(source: Source, node: TSESTree.CallExpression): Dedupe | undefined {
  const [entries] = isListed(source, node) ? argumentsTo(source, node, 'Object.fromEntries') : [];
  const mapping = entries && asMapping(source, valueOf(source, entries));
  const mapper = plainFunctionOf(source, mapping?.mapper);
  const entry = mapper && soleResult(mapper);
  const [key] = (entry && plainElements(entry)) ?? [];
  const [item] = mapper?.params ?? [];
  return mapping && key && item && tableDedupe(node, mapping.list, key, item);
}

/** Recognises lodash's `keyBy(rows, key)` and its kin, which name properties after the keys. */
export function asKeyedTable(source: Source, node: TSESTree.CallExpression): Dedupe | undefined {
  const [list, key] = node.arguments;
  const { library, name = '', fp } = (key && resolveBinding(source, node.callee)) ?? {};
  if (
    !list ||
    !key ||
    library !== 'lodash' ||
    fp ||
    !['keyBy', 'groupBy', 'countBy'].includes(name)
  )
    return undefined;
  return {
    form: 'table',
    node,
    name,
    lists: [list],
    comparison: { by: 'text', key: givenKey(key) },
  };
}

function tableDedupe(
  node: TSESTree.Node,
  list: TSESTree.Node,
  key: TSESTree.Node,
  item: TSESTree.Node,
): Dedupe {
  const comparison = { by: 'text', key: { kind: 'computed', node: unwrap(key), item } } as const;
  return { form: 'table', node, name: 'Object', lists: [list], comparison };
}

function isListed(source: Source, table: TSESTree.Node): boolean {
  const call = callTaking(table);
  return (
    !!call &&
    ['Object.values', 'Object.keys'].some((path) => argumentsTo(source, call, path).length > 0)
  );
}

/** Whether a condition on the way to `node` speaks of both the table and the key. */
function isTestedBefore(
  source: Source,
  node: TSESTree.Node,
  { object, property }: TSESTree.MemberExpression,
): boolean {
  return guardsOf(source, node).some(({ test }) => {
    const parts = nodesIn(source, localValue(source, test, runOf(source, node)));
    return (
      parts.some((part) => part.type === object.type && isSameReference(source, part, object)) &&
      parts.some((part) => part.type === property.type && isSameCode(source, part, property))
    );
  });
}
