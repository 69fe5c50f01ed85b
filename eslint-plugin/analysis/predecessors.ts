/** One step of `sourcesOf`: the expressions from which a value directly comes. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { isGlobal, isNullish, valueOf } from '../ast/bindings.ts';
import { argumentsTo, asMethodCall } from '../ast/calls.ts';
import { enclosingLoopOrFunction, resultsOf } from '../ast/control-flow.ts';
import { branchesOf, fieldsOf, nameOf, plainElements, unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import { functionOf, plainFunctionOf } from '../ast/functions.ts';
import { loopYielding } from '../ast/loops.ts';
import { isItemStep, ITEM, lastCertainWrite, MAP_VALUE, slotOf } from '../ast/slots.ts';
import { contains, type Node } from '../ast/tree.ts';
import { asListStep, makesTuples } from '../libraries/list-steps.ts';
import { isLoader } from '../libraries/makers.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { holderCalledBy } from '../libraries/state.ts';
import { importedFunction } from '../types/definitions.ts';
import { typesOf } from '../types/type-reader.ts';
import { readFrom, writtenTo } from './assignments.ts';
import { asBuilt, NEW_ARRAY } from './built.ts';
import {
  awaited,
  AWAITED,
  edgesTo,
  either,
  endAt,
  isEntryStep,
  RESULT,
  settled,
  type Edge,
  type Step,
} from './steps.ts';

/** @param looksFar Whether to enter other files, and the callers of a function. */
export function predecessorsOf(step: Step, looksFar: boolean): Edge[] {
  const { file, node, path } = step;
  if (step.isTarget) return writtenTo(step, looksFar);
  if (isNullish(file, node)) return [];
  const results = settled(path)[0] === RESULT && resultsOfCalling(step, looksFar);
  if (results) return results;

  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return either(edgesTo(step, branchesOf(node)));
    case 'SequenceExpression':
      return edgesTo(step, node.expressions.slice(-1));
    case 'AssignmentExpression':
      return [{ node: node.left, path, isTarget: true }];
    case 'AwaitExpression':
      return [{ node: node.argument, path: awaited(path) }];
    case 'SpreadElement':
      return [{ node: node.argument, path: [ITEM, ...path] }];
    case 'Identifier':
    case 'ThisExpression':
      return readFrom(step);
    case 'MemberExpression':
      return fromMember(step, node);
    case 'CallExpression':
      return fromCall(step, node);
    default:
      return fromLiteral(step);
  }
}

function fromMember(step: Step, node: TSESTree.MemberExpression): Edge[] {
  const name = nameOf(node) ?? ITEM;
  const field = isItemStep(name) ? undefined : slotOf(step.file, node);
  if (field && lastCertainWrite(field.writes, node)) return readFrom(step);
  const isDrained = name === ITEM ? loopYielding(step.file, node) !== undefined : step.isDrained;
  return [{ node: node.object, path: [name, ...step.path], isDrained }];
}

function fromLiteral(step: Step): Edge[] {
  const { file, node } = step;
  const [first, ...rest] = settled(step.path);
  if (first === undefined) {
    const built = asBuilt(file, node);
    return [built ? { node, path: [], kind: 'built', built } : endAt(step, 'unknown')];
  }
  if (node.type === 'ArrayExpression' && isItemStep(first)) {
    const element = first === ITEM ? undefined : plainElements(node)?.[Number(first)];
    return edgesTo(step, element ? [element] : node.elements, rest);
  }
  if (node.type === 'ObjectExpression') {
    const { values, isOpen } = fieldsOf(file, node);
    if (values.get(first)) return edgesTo(step, [values.get(first)], rest);
    if (!isOpen && isItemStep(first) && values.size === 0) return [];
    if (!isOpen && !isEntryStep(first) && !values.has(first)) return [endAt(step, 'absent')];
  }
  if (node.type === 'NewExpression' && node.arguments.length === 0) {
    const { collection } = asBuilt(file, node) ?? {};
    if (collection && (collection === 'Map' ? first === MAP_VALUE : isItemStep(first))) return [];
  }
  return [endAt(step, 'unknown')];
}

/** What calling `node` gives, if it is a function that is in sight or well known. */
function resultsOfCalling(step: Step, looksFar: boolean): Edge[] | undefined {
  const { file, node, previous } = step;
  const path = settled(step.path).slice(1);
  const fn = functionOf(file, node);
  if (!fn) {
    if (isLoader(file, node)) return [{ node, path, kind: 'loaded' }];
    const defined = looksFar && importedFunction(file, node, () => mayGiveObjects(file, node));
    if (!defined) return undefined;
    return [
      { file: defined.file, node: defined.fn, path: step.path, scope: defined.file.sourceCode.ast },
    ];
  }
  if (fn.generator || (fn.async && path[0] !== AWAITED)) return [endAt(step, 'unknown')];
  const isRecursive = fn !== node && contains(fn, node) && previous?.file === file;
  if (!isRecursive) return either(edgesTo(step, resultsOf(file, fn), path));
  // A walk that gathers items by calling itself may reach one of them in several ways.
  return fn.async ? [] : [{ node, path, kind: 'unknown', isRepeated: true }];
}

function mayGiveObjects(file: File, callee: Node): boolean {
  const types = typesOf(file);
  const result = types?.resultOf(types.at(callee));
  return !!result && !types?.isPrimitive(result);
}

/** Methods of arrays, Moment and promises that give their receiver, or what it gives. */
const GIVES_RECEIVER = ['sort', 'reverse', 'startOf', 'endOf', 'catch', 'finally'];
const PICKS_ITEM = ['find', 'findLast', 'at'];
const TAKES_ITEM = ['pop', 'shift'];

function fromCall(step: Step, node: TSESTree.CallExpression): Edge[] {
  const { file, path } = step;
  const callee = unwrap(node.callee);
  const result = [{ node: callee, path: [RESULT, ...path] }];
  if (functionOf(file, callee) || isLoader(file, callee)) return result;
  const [first, ...rest] = settled(path);
  if (first === undefined && asBuilt(file, node)) return fromLiteral(step);
  const known = (isItemStep(first) && itemsOfCall(step, node, rest)) || heldBy(step, node);
  if (known) return known;
  if (isGlobal(file, callee, 'Object.freeze')) return edgesTo(step, node.arguments);

  const { name = '', receiver, args = [] } = asMethodCall(node) ?? {};
  if (!receiver || resolveBinding(file, callee)) return result;
  if (GIVES_RECEIVER.includes(name)) return [{ node: receiver, path }];
  if (name === 'get') return [{ node: receiver, path: [MAP_VALUE, ...path] }];
  if (name === 'reduce') return edgesTo(step, args.slice(0, 1), [RESULT, ...path]);
  if (name === 'then' && path[0] === AWAITED) return calledOnce(step, args[0], path);
  const isDrained = TAKES_ITEM.includes(name);
  const givesItem = isDrained || PICKS_ITEM.includes(name);
  return givesItem ? [{ node: receiver, path: [ITEM, ...path], isDrained }] : result;
}

/** The value that a framework holds in `useMemo(() => value)`, `ref(value)` or the like. */
function heldBy(step: Step, node: TSESTree.CallExpression): Edge[] | undefined {
  const holder = holderCalledBy(node);
  const [held] = node.arguments;
  if (!holder || (holder.field !== undefined && holder.field !== step.path[0])) return undefined;
  const path = step.path.slice(holder.field === undefined ? 0 : 1);
  return holder.calls && isFunction(held)
    ? calledOnce(step, held, path)
    : edgesTo(step, [held], path);
}

/** The result of a callback that runs once for its call, and so repeats only if that does. */
function calledOnce(step: Step, callback: Node | undefined, path: readonly string[]): Edge[] {
  const isOnce = isFunction(callback) && contains(enclosingLoopOrFunction(step.node), step.scope);
  const scope = isOnce ? callback.body : step.scope;
  return edgesTo(step, [callback], [RESULT, ...path]).map((edge) => ({ ...edge, scope }));
}

/** Where the items of a call's result, or the part of each at `rest`, come from. */
function itemsOfCall(
  step: Step,
  node: TSESTree.CallExpression,
  rest: string[],
): Edge[] | undefined {
  const { file } = step;
  const items = [ITEM, ...rest];
  const [promises] = argumentsTo(file, node, 'Promise.all');
  if (promises) return [{ node: promises, path: [ITEM, ...awaited(rest)] }];
  if (makesTuples(file, node) && settled(rest).length === 0) {
    return [{ node, path: [], kind: 'built', built: NEW_ARRAY }];
  }
  // A table may well hold one object under several keys.
  if (asMethodCall(node)?.name === 'values') {
    return [{ node, path: items, kind: 'unknown', isRepeated: true }];
  }
  const listStep = asListStep(file, node);
  switch (listStep?.does) {
    case 'select':
      return [{ node: listStep.list, path: items }];
    case 'map':
      return [{ node: listStep.callback, path: [RESULT, ...rest] }];
    case 'flatten':
      return [{ node: listStep.list, path: [ITEM, ...items] }];
    case 'join':
      return edgesTo(step, listStep.parts, items).map((edge) => flattened(file, edge));
    case 'flatMap': {
      const fn = plainFunctionOf(file, listStep.callback);
      const givesObjects = fn && resultsOf(file, fn).flatMap(branchesOf).some(isObjectLiteral);
      if (!givesObjects) return [{ node: listStep.callback, path: [RESULT, ...items] }];
      const results = edgesTo(step, resultsOf(file, fn).flatMap(branchesOf), items);
      return either(results.map((edge) => flattened(file, edge)));
    }
    case undefined:
      return undefined;
  }
}

function isObjectLiteral({ type }: Node): boolean {
  return type === 'ObjectExpression';
}

/** `concat` and `flatMap` take an object as it is, and a list item by item. */
function flattened(file: File, edge: Edge): Edge {
  return isObjectLiteral(valueOf(file, edge.node)) ? { ...edge, path: edge.path.slice(1) } : edge;
}
