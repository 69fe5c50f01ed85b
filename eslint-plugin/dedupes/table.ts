/** Plain objects that serve as a Set or a Map, and so compare their keys as text. */
import type { TSESTree } from '@typescript-eslint/utils';
import { asAppend, asGuardedAppend } from '../analysis/appends.ts';
import { givenKey, type Key } from '../analysis/comparisons.ts';
import { asSearch, type Search } from '../analysis/searches.ts';
import { usesOf } from '../analysis/uses.ts';
import { globalPath, isSameCode } from '../ast/bindings.ts';
import { argumentsTo, callTaking } from '../ast/calls.ts';
import { runTogether } from '../ast/control-flow.ts';
import { unwrap } from '../ast/expressions.ts';
import { loopAround } from '../ast/loops.ts';
import { precedes, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import type { Dedupe } from './dedupe.ts';
import { keyInLoop } from './filled.ts';
import { asPairs } from './map.ts';

/** Recognises `seen[key] = true` beside a test of that entry, and `byKey[key] = row` before `Object.values`. */
export function asTableEntry(node: TSESTree.AssignmentExpression): Dedupe | undefined {
  const entry = asAppend(node);
  if (!entry) return undefined;
  const guarded = asGuardedAppend(node);
  const loop = loopAround(node);
  const uses = loop ? usesOf(entry.collection) : [];
  // The answer may be kept for later, as in `const isRepeat = seen[key]`.
  const isEarlierTest = ({ node: search, sought }: Search) =>
    precedes(search, node) && runTogether(search, node) && isSameCode(sought, entry.added);
  const searches =
    guarded?.comparison?.by === 'item'
      ? [guarded.search]
      : uses
          .filter(({ role }) => role === 'lookup')
          .flatMap((use) => asSearch(use.node.parent ?? use.node) ?? [])
          .filter(isEarlierTest);
  const isListed = uses.some((use) => isGivenToList(use.node));
  if (searches.length === 0 && !isListed && !(loop && node.operator !== '=')) return undefined;
  return { ...table(node, loop ? [loop.list] : [], keyInLoop(unwrap(entry.added))), searches };
}

/** Recognises lodash's `keyBy(rows, key)` and its kin, and `Object.values(Object.fromEntries(pairs))`. */
export function asTableCall(node: TSESTree.CallExpression): Dedupe | undefined {
  const [list, key] = node.arguments;
  const { library, name = '', fp } = resolveBinding(node.callee) ?? {};
  const isKeying = library === 'lodash' && !fp && ['keyBy', 'groupBy', 'countBy'].includes(name);
  if (isKeying && list && key) return { ...table(node, [list], givenKey(key)), name };
  const pairs = asPairs(argumentsTo(node, 'Object.fromEntries')[0]);
  return pairs && isGivenToList(node) ? table(node, [pairs.list], pairs.key) : undefined;
}

function table(node: Node, lists: readonly Node[], key: Key): Dedupe {
  return { form: 'table', node, name: 'Object', lists, comparison: { by: 'text', key } };
}

function isGivenToList(object: Node): boolean {
  const call = callTaking(object);
  return !!call && ['Object.values', 'Object.keys'].includes(globalPath(call.callee) ?? '');
}
