import type { TSESTree } from '@typescript-eslint/utils';
import { destinationsOf, type Source } from '../syntax/bindings.ts';
import { memberOn, methodCallOn } from '../syntax/calls.ts';
import { isGlobal } from '../syntax/globals.ts';
import { runOf } from '../syntax/loops.ts';
import { unwrap, withWrappers } from '../syntax/wrappers.ts';
import type { BrokenCheck } from './broken-check.ts';

/** Under another name, an empty collection may be a list of exceptions that has none today. */
const MEMORY_NAME = /seen|visited|processed|unique|dedup/i;

const LOOKUPS = ['has', 'get', 'includes', 'indexOf', 'some', 'find', 'findIndex'];

/** Finds a `seen` Map, array or object that a loop asks, and that nothing ever fills. */
export function unfilledMemory(
  source: Source,
  { id, init }: TSESTree.VariableDeclarator,
): BrokenCheck | undefined {
  if (!init || id.type !== 'Identifier' || !MEMORY_NAME.test(id.name)) return undefined;
  const uses = isEmpty(source, unwrap(init)) ? (destinationsOf(source, init) ?? []) : [];
  const lookups = uses.flatMap((use) => lookupOn(use) ?? []);
  const repeated = lookups.find((lookup) => runOf(source, lookup) !== runOf(source, init));
  return repeated && lookups.length === uses.length
    ? { kind: 'alwaysEmpty', node: repeated }
    : undefined;
}

function isEmpty(source: Source, node: TSESTree.Node): boolean {
  if (node.type === 'ArrayExpression') return node.elements.length === 0;
  if (node.type === 'ObjectExpression') return node.properties.length === 0;
  return (
    node.type === 'NewExpression' &&
    node.arguments.length === 0 &&
    isGlobal(source, node.callee, 'Map')
  );
}

/** A call that searches the collection, or an entry of it that is only tested. */
function lookupOn(collection: TSESTree.Node): TSESTree.Node | undefined {
  const call = methodCallOn(collection);
  if (call) return LOOKUPS.includes(call.name) ? call.node : undefined;
  const entry = memberOn(collection);
  const user = entry?.computed ? withWrappers(entry).parent : undefined;
  return /^(?:IfStatement|(?:Unary|Binary)Expression)$/.test(user?.type ?? '') ? entry : undefined;
}
