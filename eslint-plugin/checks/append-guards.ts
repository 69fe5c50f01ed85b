/** Conditions that are meant to keep a value from being appended twice. */
import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { placeOf } from '../collections/places.ts';
import { callsOf, isOverwritten, pushesAmong } from '../collections/uses.ts';
import { asSearch } from '../dedupes/search.ts';
import { localValue, valueOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, type MethodCall } from '../syntax/calls.ts';
import { guardsOf, type Guard } from '../syntax/guards.ts';
import { runOf } from '../syntax/loops.ts';
import { isSameCode, isSameReference } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { asAppend, type Append } from './appends.ts';
import type { BrokenCheck } from './broken-check.ts';
import { evaluate, expectsOtherResult, operandOf, RESULTS } from './search-results.ts';

/** A key that names one item, unlike `groupId`, which many may share. */
const ID_KEY = /\.(?:_?id|uuid|key)$|\[(?:id|key)(?:[A-Z]\w*)?\]$/;

export function brokenAppendGuard(source: Source, node: TSESTree.Node): BrokenCheck | undefined {
  const append = asAppend(node);
  if (!append) return undefined;
  return guardsOf(source, node)
    .flatMap(
      (guard) =>
        indexedByValue(source, append, guard) ??
        impossibleResult(source, append, guard) ??
        wrongSearchTest(source, append, guard) ??
        [],
    )
    .at(0);
}

/** Finds `!list[value]` and `!(value in list)`, which ask about positions. */
function indexedByValue(
  source: Source,
  append: Append,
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
    !isSameCode(source, key, append.value) ||
    !isSameReference(source, list, append.list)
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

/** Finds `list.find(same) === -1` and `list.indexOf(value) === undefined`. */
function impossibleResult(
  source: Source,
  { node, list }: Append,
  { test }: Guard,
): BrokenCheck | undefined {
  if (test.type !== 'BinaryExpression') return undefined;
  const search = asMethodCall(localValue(source, test.left, runOf(source, node)));
  // With `?.`, any search may give `undefined`.
  if (!search || source.getText(search.node.callee).includes('?.')) return undefined;
  return isSameReference(source, search.receiver, list) &&
    expectsOtherResult(source, test, search.name)
    ? { kind: 'wrongIndexTest', node: test, name: search.name }
    : undefined;
}

function wrongSearchTest(
  source: Source,
  append: Append,
  { test, holds }: Guard,
): BrokenCheck | undefined {
  const run = runOf(source, append.node);
  const operand = operandOf(test);
  const search = asMethodCall(localValue(source, operand, run));
  const [sought] = search?.args ?? [];
  if (!search || !sought || !isSameReference(source, search.receiver, append.list))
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
  if (isRight) return soughtAmongObjects(source, append, search);
  // Code that moves an item, or replaces it, has every reason to ask where it is.
  const removes = callsOf(nodesIn(source, run), ['splice', 'pop', 'shift', 'filter']).length > 0;
  if (removes || !seeksAppended(source, search, append.value)) return undefined;
  const isInverted = !ifAbsent && !ifFound.includes(false);
  if (isInverted) {
    const isSlip = startsEmpty(source, append) || admitsOnlyRepeats(source, append, search, test);
    return isSlip ? { kind: 'inverted', node: test } : undefined;
  }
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

function withNegations(test: TSESTree.Node): TSESTree.Node {
  const { parent } = test;
  return parent?.type === 'UnaryExpression' && parent.operator === '!'
    ? withNegations(parent)
    : test;
}

function seeksAppended(
  source: Source,
  { name, args: [sought] }: MethodCall,
  value: TSESTree.Node,
): boolean {
  if (!sought) return false;
  if (name !== 'findIndex' && name !== 'some') return isSameCode(source, sought, value);
  const variable = variableOf(source, value);
  const appended = valueOf(source, value);
  return nodesIn(source, sought).some(
    (part) =>
      (!!variable && variableOf(source, part) === variable) ||
      comparesFieldOf(source, part, appended),
  );
}

/** Whether `test` is `other.id === code`, where `literal` is `{ id: code }`. */
function comparesFieldOf(source: Source, test: TSESTree.Node, literal: TSESTree.Node): boolean {
  if (test.type !== 'BinaryExpression' || !/^===?$/.test(test.operator)) return false;
  const sides = [test.left, test.right];
  const properties = literal.type === 'ObjectExpression' ? literal.properties : [];
  return properties.some(
    (part) =>
      part.type === 'Property' &&
      sides.some((side) => isSameCode(source, side, part.value)) &&
      sides.some(
        (side) =>
          side.type === 'MemberExpression' && getPropertyName(side) === getPropertyName(part),
      ),
  );
}

/** Whether a local list begins with no items, and gets none but from this push. */
function startsEmpty(source: Source, { node, list }: Append): boolean {
  const { reads, writes, isLocal } = placeOf(source, list);
  const isEmpty = writes.every(
    ({ value }) => value?.type === 'ArrayExpression' && value.elements.length === 0,
  );
  const [push, otherPush] = pushesAmong(reads);
  return isLocal && isEmpty && push?.node === node && !otherPush;
}

/** Whether an item is appended when the list holds one with the same id, and nothing happens if not. */
function admitsOnlyRepeats(
  source: Source,
  { list, value }: Append,
  search: MethodCall,
  { parent }: TSESTree.Node,
): boolean {
  const [item] = variableOf(source, value)?.identifiers ?? [];
  const isIdleOtherwise =
    parent?.type === 'ConditionalExpression'
      ? isSameReference(source, parent.alternate, list)
      : parent?.type === 'IfStatement' && !parent.alternate;
  if (!item || !isIdleOtherwise) return false;
  const comparison = asSearch(source, search.node, { item, others: [] })?.comparison;
  return (
    comparison?.by === 'keys' &&
    comparison.keys.some(({ node }) => ID_KEY.test(source.getText(node)))
  );
}

/** Finds `if (!list.includes(id)) list.push({ id })`. */
function soughtAmongObjects(
  source: Source,
  { value }: Append,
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
