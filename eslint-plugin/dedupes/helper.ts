/** Calls of a project's own dedupe function, such as `distinct(rows)`. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { withoutCopy } from '../collections/iteration.ts';
import { joinedLists } from '../libraries/list-steps.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { refersTo, valueOf, type Source } from '../syntax/bindings.ts';
import { calledName } from '../syntax/calls.ts';
import type { File } from '../syntax/file.ts';
import { resultsOf, soleResult, type FunctionNode } from '../syntax/functions.ts';
import { loopAround, loopYielding } from '../syntax/loops.ts';
import { contains } from '../syntax/ranges.ts';
import { nodesIn } from '../syntax/tree.ts';
import { branchesOf, unwrap } from '../syntax/wrappers.ts';
import { definitionOf, type Definition } from '../types/definitions.ts';
import { kindOf } from '../types/kinds.ts';
import { typesOf } from '../types/type-reader.ts';
import { givenKey, type Comparison, type Dedupe, type Key } from './dedupe.ts';
import { isKept } from './filled.ts';

type Recogniser = (file: File, node: TSESTree.Node) => Dedupe | undefined;

/** What a helper does with its parameters, by their positions. */
interface Helper {
  readonly lists: readonly number[];
  /** The parameter that takes a key function or the name of a property. */
  readonly key: number | undefined;
  readonly isPlain: boolean;
  /** Whether it keeps what it has seen in a plain object, which turns keys into text. */
  readonly isByText: boolean;
}

/** A function that is longer than this has more to do than to deduplicate. */
const LONGEST_HELPER = 700;
const MENTIONS_DEDUPE =
  /\bSet\b|\.(?:indexOf|includes|findIndex)\b|[uU]niq|union|\] = (?:true|1)\b/;

const helpers = new WeakMap<FunctionNode, Helper | undefined>();

export function asHelperCall(
  file: File,
  node: TSESTree.CallExpression,
  asDedupe: Recogniser,
): Dedupe | undefined {
  const args = node.arguments;
  const [first] = args;
  const mayBeList = first && !isFunction(first) && !/Literal$|^Object|^JSX/.test(first.type);
  if (!mayBeList || args.some(({ type }) => type === 'SpreadElement')) return undefined;
  if (resolveBinding(file.sourceCode, node.callee)) return undefined;
  const isPromising = (text: string) =>
    text.length < LONGEST_HELPER &&
    MENTIONS_DEDUPE.test(text) &&
    !givesBoolean(file.sourceCode, node);
  const defined = definitionOf(file, node.callee, isPromising);
  if (!defined) return undefined;
  if (!helpers.has(defined.fn)) helpers.set(defined.fn, readHelper(defined, asDedupe));
  const helper = helpers.get(defined.fn);
  if (!helper || isJudgedItself(file.sourceCode, node.callee, helper)) return undefined;

  const key = helper.key === undefined ? undefined : args[helper.key];
  return {
    form: 'helper',
    node,
    name: calledName(unwrap(node.callee)) ?? 'this function',
    lists: helper.lists.flatMap((position) => args[position] ?? []),
    comparison: comparisonOf(helper, key && givenKey(key)),
    isPlain: helper.isPlain && args.length === 1,
  };
}

/** Most functions that mention `includes` are predicates, whose file is not worth parsing. */
function givesBoolean(source: Source, call: TSESTree.CallExpression): boolean {
  const types = typesOf(source);
  return types?.primitiveName(types.at(call)) === 'Boolean';
}

function comparisonOf({ isByText }: Helper, key: Key | undefined): Comparison {
  if (isByText) return { by: 'text', key };
  return key ? { by: 'keys', keys: [key] } : { by: 'item' };
}

function readHelper({ file, fn }: Definition, asDedupe: Recogniser): Helper | undefined {
  const source = file.sourceCode;
  const dedupes = nodesIn(source, fn.body).flatMap((node) => asDedupe(file, node) ?? []);
  const [dedupe, otherDedupe] = dedupes;
  if (!dedupe || otherDedupe || !isReturned(source, fn, dedupe)) return undefined;

  const inputs = inputsOf(source, dedupe);
  const lists =
    inputs?.lists.flatMap(joinedLists).map((list) => positionOf(source, fn, list)) ?? [];
  const key = inputs?.key && positionOf(source, fn, inputs.key);
  if (lists.length === 0 || lists.includes(-1) || key === -1) return undefined;
  const result = soleResult(fn);
  const isPlain = !!result && withoutCopy(source, result) === dedupe.node;
  return { lists, key, isPlain, isByText: dedupe.form === 'table' };
}

/** Whether a function's result comes from the dedupe, or from a list that its loop fills. */
function isReturned(source: Source, fn: FunctionNode, dedupe: Dedupe): boolean {
  if (dedupe.form === 'table') return isKept(source, dedupe.node);
  return resultsOf(fn).some((result) => {
    const value = withoutCopy(source, valueOf(source, result));
    const isFilledHere = dedupe.form === 'filled' && /^(?:Array|New)Expression$/.test(value.type);
    return (
      isFilledHere ||
      (contains(value, dedupe.node) &&
        /^(?:Array|New|Call|Conditional)Expression$/.test(value.type))
    );
  });
}

/** The lists that a dedupe goes through, and the function or name that gives their keys. */
function inputsOf(
  source: Source,
  dedupe: Dedupe,
): { lists: readonly TSESTree.Node[]; key?: TSESTree.Node | undefined } | undefined {
  const { comparison, lists } = dedupe;
  if (comparison.by === 'text' && comparison.key?.kind === 'computed') {
    const { node, item } = comparison.key;
    return refersTo(source, node, item)
      ? { lists }
      : { lists, key: keyReader(source, node) ?? node };
  }
  const [key, otherKey] = comparison.by === 'keys' ? comparison.keys : [];
  if (key?.kind === 'given') return otherKey ? undefined : { lists, key: key.node };
  if (key) {
    const loop = dedupe.form === 'filled' ? loopAround(source, key.node) : undefined;
    return { lists: loop ? [loop.list] : lists, key: keyReader(source, key.node) ?? key.node };
  }
  if (comparison.by !== 'item') return undefined;
  if (dedupe.form !== 'filled') return { lists };

  const [value, otherValue] = dedupe.added;
  if (!value || otherValue) return undefined;
  const reader = keyReader(source, value);
  const loop = reader ? loopAround(source, value) : loopYielding(source, value);
  return loop && { lists: [...lists, loop.list], key: reader };
}

/** The `by` in `by(item)`, `item[by]` or `by ? by(item) : item`. */
function keyReader(source: Source, key: TSESTree.Node): TSESTree.Node | undefined {
  const [node] = branchesOf(valueOf(source, key));
  if (node?.type === 'CallExpression') return node.callee;
  const isByName = node?.type === 'MemberExpression' && node.computed && !loopYielding(source, key);
  return isByName ? node.property : undefined;
}

function positionOf(source: Source, fn: FunctionNode, node: TSESTree.Node): number {
  return fn.params.findIndex((parameter) =>
    refersTo(source, node, parameter.type === 'AssignmentPattern' ? parameter.left : parameter),
  );
}

/** A helper that is declared for one type of object gets the report itself, not each caller. */
function isJudgedItself(source: Source, callee: TSESTree.Node, { lists, key }: Helper): boolean {
  const types = typesOf(source);
  const parameter = types?.at(callee).getCallSignatures()[0]?.parameters[lists[0] ?? 0];
  if (!types || !parameter || key !== undefined) return false;
  return types
    .elementsOf(types.checker.getTypeOfSymbol(parameter))
    .flatMap((item) => types.members(item))
    .some((member) => ['data', 'value'].includes(kindOf(types, member)));
}
