/** Calls of a project's own dedupe function, such as `distinct(rows)`. */
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { givenKey, type Comparison } from '../analysis/comparisons.ts';
import { routeTo, sourcesOf, type Source, type Start } from '../analysis/sources.ts';
import { RESULT } from '../analysis/steps.ts';
import { refersTo, valueOf, variableOf } from '../ast/bindings.ts';
import { arrayCopyOf } from '../ast/calls.ts';
import { soleResult, type FunctionNode } from '../ast/control-flow.ts';
import { branchesOf, nameOf, unwrap } from '../ast/expressions.ts';
import { loopAround, loopYielding } from '../ast/loops.ts';
import { ITEM } from '../ast/slots.ts';
import { memoised, nodesIn, textOf, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { definitionOf } from '../types/definitions.ts';
import { kindOf } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';
import type { Dedupe } from './dedupe.ts';
import { keyInLoop } from './filled.ts';
import { asWrittenDedupe } from './written.ts';

/** What a helper does with its parameters, by their positions. */
interface Helper {
  readonly dedupe: Dedupe;
  readonly lists: readonly number[];
  /** The parameter that takes a key function or the name of a property. */
  readonly key: number | undefined;
  readonly isPlain: boolean;
}

const MENTIONS_DEDUPE =
  /\b(?:Set|Map)\b|\.(?:indexOf|includes|findIndex|some)\b|[uU]niq|union|\]\s*=[^=]/;

export function asHelperCall(node: Node): Dedupe | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const args = node.arguments;
  const [first] = args;
  const mayBeList = first && !isFunction(first) && !/Literal$|^Object|^JSX/.test(first.type);
  const isSpread = args.some(({ type }) => type === 'SpreadElement');
  if (!mayBeList || isSpread || resolveBinding(node.callee)) return undefined;
  const defined = definitionOf(node.callee, MENTIONS_DEDUPE);
  const helper = defined && asHelper(defined);
  if (!helper || isJudgedItself(node.callee, helper)) return undefined;

  const { form, otherPurpose } = helper.dedupe;
  const given = helper.key === undefined ? undefined : args[helper.key];
  const key = given && { ...givenKey(given), isUnsplit: form !== 'library' };
  const byIdentity: Comparison = key ? { by: 'keys', keys: [key] } : { by: 'item' };
  return {
    form: 'helper',
    node,
    name: nameOf(unwrap(node.callee)) ?? 'this function',
    lists: helper.lists.flatMap((position) => args[position] ?? []),
    comparison: helper.dedupe.comparison.by === 'text' ? { by: 'text', key } : byIdentity,
    otherPurpose,
    isPlain: helper.isPlain && args.length === 1,
  };
}

/** A helper holds one dedupe, of its own parameters, and returns the items that this leaves. */
const asHelper = memoised((fn: FunctionNode): Helper | undefined => {
  if (!MENTIONS_DEDUPE.test(textOf(fn))) return undefined;
  const [dedupe, otherDedupe] = nodesIn(fn.body).flatMap((node) => asWrittenDedupe(node) ?? []);
  const inputs = dedupe && !otherDedupe && dedupe.form !== 'difference' && inputsOf(dedupe);
  if (!inputs) return undefined;

  const positionOf = (node: Node) =>
    fn.params.findIndex((parameter) => parameter === node || isDefaulted(parameter, node));
  const positionsOf = (starts: readonly Start[]) =>
    sourcesOf(starts).map(({ node, path }) => (path.join() === ITEM ? positionOf(node) : -1));
  const lists = positionsOf(inputs.lists.map((node) => ({ node, path: [ITEM] })));
  const key = inputs.key && positionOf(variableOf(inputs.key)?.identifiers[0] ?? inputs.key);
  if (lists.length === 0 || lists.includes(-1) || key === -1) return undefined;

  const results = [{ node: fn, path: [RESULT, ITEM] }];
  const passesDedupe = (source: Source) => routeTo(source).some(({ node }) => node === dedupe.node);
  const isByHand = dedupe.form === 'filled' || dedupe.form === 'table' || dedupe.form === 'map';
  const isReturned =
    sourcesOf(results).some(passesDedupe) ||
    (isByHand &&
      !dedupe.otherPurpose &&
      (dedupe.form !== 'table' || positionsOf(results).some((one) => lists.includes(one))));
  const result = soleResult(fn);
  const isPlain = !!result && (result === dedupe.node || result === arrayCopyOf(dedupe.node));
  return isReturned ? { dedupe, lists: [...new Set(lists)], key, isPlain } : undefined;
});

function isDefaulted(parameter: Node, name: Node): boolean {
  return parameter.type === 'AssignmentPattern' && parameter.left === name;
}

/** The lists that a dedupe goes through, and the function or name that gives their keys. */
function inputsOf(dedupe: Dedupe): { lists: readonly Node[]; key?: Node } | undefined {
  const { comparison, added = [] } = dedupe;
  if (!['item', 'keys', 'text'].includes(comparison.by)) return undefined;
  const keys = comparison.by === 'keys' ? comparison.keys : added.map(keyInLoop);
  const [key, otherKey] = comparison.by === 'text' ? [comparison.key] : keys;
  if (otherKey) return undefined;
  if (!key) return { lists: dedupe.lists };
  if (key.kind === 'given') return { lists: dedupe.lists, key: key.node };

  const itemLoop = loopYielding(key.node);
  const loop = dedupe.form === 'filled' && (itemLoop ?? loopAround(key.node));
  const lists = loop ? [...dedupe.lists, loop.list] : dedupe.lists;
  if (itemLoop || refersTo(key.node, key.item)) return { lists };
  // The `by` in `by(item)`, `item[by]` or `by ? by(item) : item`.
  const [reader] = branchesOf(valueOf(key.node));
  if (reader?.type === 'CallExpression') return { lists, key: reader.callee };
  return reader?.type === 'MemberExpression' && reader.computed
    ? { lists, key: reader.property }
    : undefined;
}

/** A helper that is declared for one type of object gets the report itself, not each caller. */
function isJudgedItself(callee: Node, { lists, key }: Helper): boolean {
  const types = typesOf(callee);
  const parameter = types?.at(callee).getCallSignatures()[0]?.parameters[lists[0] ?? 0];
  if (!types || !parameter || key !== undefined) return false;
  return types
    .elementsOf(types.checker.getTypeOfSymbol(parameter))
    .flatMap((item) => types.members(item))
    .some((member) => ['data', 'value'].includes(kindOf(types, member)));
}
