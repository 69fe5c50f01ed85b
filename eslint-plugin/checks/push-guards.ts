/** Conditions that are meant to keep a value from being pushed twice. */
import type { TSESTree } from '@typescript-eslint/utils';
import { placeOf } from '../collections/places.ts';
import { callsOf, isOverwritten, pushesAmong } from '../collections/uses.ts';
import { localValue, valueOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { guardsOf, type Guard } from '../syntax/guards.ts';
import { integerValue } from '../syntax/literals.ts';
import { runOf } from '../syntax/loops.ts';
import { isSameCode, isSameReference } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { BrokenCheck } from './broken-check.ts';

interface Push {
  readonly call: MethodCall;
  readonly value: TSESTree.Node;
}

export function brokenPushGuard(source: Source, node: TSESTree.Node): BrokenCheck | undefined {
  const call = asMethodCall(node);
  const [value, surplus] = call?.name === 'push' ? call.args : [];
  if (!call || !value || surplus || /Literal$|^Spread/.test(value.type)) return undefined;
  const push = { call, value };
  return guardsOf(source, node)
    .flatMap(
      (guard) => indexedByValue(source, push, guard) ?? wrongSearchTest(source, push, guard) ?? [],
    )
    .at(0);
}

/** Finds `!list[value]` and `!(value in list)`, which ask about positions. */
function indexedByValue(
  source: Source,
  { call, value }: Push,
  { test, holds }: Guard,
): BrokenCheck | undefined {
  const node = unwrap(test);
  const isIn = node.type === 'BinaryExpression' && node.operator === 'in';
  const isEntry = node.type === 'MemberExpression' && node.computed;
  const [list, key] = isIn ? [node.right, node.left] : isEntry ? [node.object, node.property] : [];
  if (
    holds ||
    !list ||
    !key ||
    !isSameCode(source, key, value) ||
    !isSameReference(source, list, call.receiver)
  ) {
    return undefined;
  }
  const isCounter = variableOf(source, key)?.defs[0]?.parent?.parent.type === 'ForStatement';
  if (isCounter) return undefined;
  // An array may double as a table, and then has such entries.
  if (
    placeOf(source, list).reads.some(
      (read) => read.parent?.parent?.type === 'AssignmentExpression' && isOverwritten(read),
    )
  )
    return undefined;
  return {
    kind: 'indexedByValue',
    node,
    meant: `${source.getText(list)}.includes(${source.getText(key)})`,
  };
}

function wrongSearchTest(
  source: Source,
  push: Push,
  { test, holds }: Guard,
): BrokenCheck | undefined {
  const run = runOf(source, push.call.node);
  const operand = operandOf(test);
  const search = asMethodCall(localValue(source, operand, run));
  const [sought] = search?.args ?? [];
  if (!search || !sought || !isSameReference(source, search.receiver, push.call.receiver))
    return undefined;
  const { name } = search;
  if (name === 'filter')
    return operand === test && !holds ? { kind: 'alwaysTruthy', node: test, name } : undefined;

  const results = RESULTS.get(name);
  if (!results || search.args.length > 1) return undefined;
  const [ifAbsent, ...ifFound] = results.map(
    (result) => Boolean(evaluate(test, operand, result)) === holds,
  );
  const isRight = ifAbsent && !ifFound.includes(true);
  if (isRight) return soughtAmongObjects(source, push, search);
  // Code that moves an item, or replaces it, has every reason to ask where it is.
  const removes = callsOf(nodesIn(source, run), ['splice', 'pop', 'shift', 'filter']).length > 0;
  if (removes || !seeksPushed(source, search, push.value)) return undefined;
  const isInverted = !ifAbsent && !ifFound.includes(false);
  if (isInverted)
    return startsEmpty(source, push.call) ? { kind: 'inverted', node: test } : undefined;
  const whole = withNegations(test);
  const pushesIfTrue = holds === (evaluate(whole, test, 1) === 1);
  const meant = `${source.getText(operand)} ${pushesIfTrue ? '===' : '!=='} -1`;
  return {
    kind: 'wrongIndexTest',
    node: whole,
    name,
    meant: results.includes(-1) ? meant : undefined,
  };
}

/** What each search gives for an absent value, and then for values at the first few places. */
const RESULTS = new Map([
  ['indexOf', [-1, 0, 1, 2]],
  ['lastIndexOf', [-1, 0, 1, 2]],
  ['findIndex', [-1, 0, 1, 2]],
  ['includes', [0, 1]],
  ['some', [0, 1]],
]);

const OPERATORS: Partial<Record<string, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '===': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** What is left of a test without `!`, `~` and comparisons with a number. */
function operandOf(test: TSESTree.Node): TSESTree.Node {
  const node = unwrap(test);
  if (node.type === 'UnaryExpression' && '!~'.includes(node.operator))
    return operandOf(node.argument);
  if (node.type !== 'BinaryExpression' || !OPERATORS[node.operator]) return node;
  if (integerValue(node.right) !== undefined) return operandOf(node.left);
  return integerValue(node.left) === undefined ? node : operandOf(node.right);
}

/** What such a test comes to for one result of its operand, with 1 and 0 for true and false. */
function evaluate(test: TSESTree.Node, operand: TSESTree.Node, result: number): number {
  const node = unwrap(test);
  if (node === operand) return result;
  const constant = integerValue(node);
  if (constant !== undefined) return constant;
  const valueAt = (part: TSESTree.Node) => evaluate(part, operand, result);
  if (node.type === 'UnaryExpression') {
    return node.operator === '~' ? ~valueAt(node.argument) : Number(!valueAt(node.argument));
  }
  return node.type === 'BinaryExpression'
    ? Number(OPERATORS[node.operator]?.(valueAt(node.left), valueAt(node.right)))
    : NaN;
}

function withNegations(test: TSESTree.Node): TSESTree.Node {
  const { parent } = test;
  return parent?.type === 'UnaryExpression' && parent.operator === '!'
    ? withNegations(parent)
    : test;
}

function seeksPushed(
  source: Source,
  { name, args: [sought] }: MethodCall,
  value: TSESTree.Node,
): boolean {
  if (!sought) return false;
  if (name !== 'findIndex' && name !== 'some') return isSameCode(source, sought, value);
  const variable = variableOf(source, value);
  return (
    !!variable && nodesIn(source, sought).some((part) => variableOf(source, part) === variable)
  );
}

/** Whether a local list begins with no items, and gets none but from this push. */
function startsEmpty(source: Source, push: MethodCall): boolean {
  const { reads, writes, isLocal } = placeOf(source, push.receiver);
  const isEmpty = writes.every(
    ({ value }) => value?.type === 'ArrayExpression' && value.elements.length === 0,
  );
  return isLocal && isEmpty && pushesAmong(reads).length === 1;
}

/** Finds `if (!list.includes(id)) list.push({ id })`. */
function soughtAmongObjects(
  source: Source,
  { value }: Push,
  search: MethodCall,
): BrokenCheck | undefined {
  const [sought] = /^(?:includes|indexOf)$/.test(search.name) ? search.args : [];
  const pushed = valueOf(source, value);
  if (!sought || pushed.type !== 'ObjectExpression') return undefined;
  const isField = pushed.properties.some(
    (part) => part.type === 'Property' && isSameCode(source, part.value, sought),
  );
  const onlyGetsObjects = pushesAmong(placeOf(source, search.receiver).reads).every(({ args }) =>
    args.every((arg) => valueOf(source, arg).type === 'ObjectExpression'),
  );
  return isField && onlyGetsObjects
    ? { kind: 'otherValue', node: search.node, name: search.name }
    : undefined;
}
