/**
 * The walk backwards: where a value comes from.
 *
 * It asks one question over and over: "where does the value at this path in this expression come
 * from?" The items of `rows.map(f)` are `[ITEM]` of that call, so `[RESULT]` of `f`, so `[]` of what
 * `f` returns. `predecessorsOf` takes one such step, and `walk` repeats it until each route ends.
 */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { isGlobal, isNullish, valueOf } from '../ast/bindings.ts';
import { argumentsTo, asMethodCall } from '../ast/calls.ts';
import { enclosingLoopOrFunction, resultsOf, type FunctionNode } from '../ast/control-flow.ts';
import {
  branchesOf,
  fieldsOf,
  isCallee,
  nameOf,
  plainElements,
  unwrap,
} from '../ast/expressions.ts';
import { functionOf, plainFunctionOf } from '../ast/functions.ts';
import { loopYielding } from '../ast/loops.ts';
import { isItemStep, ITEM, lastCertainWrite, MAP_VALUE, slotOf } from '../ast/slots.ts';
import { contains, memoised, programOf, type Node } from '../ast/tree.ts';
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
  type SourceKind,
  type Step,
} from './steps.ts';

/** An expression whose value, or the part of it at `path`, is asked about. */
export interface Start {
  readonly node: Node;
  readonly path: readonly string[];
}

/** The end of one route. */
export interface Source extends Step {
  readonly kind: SourceKind;
}

/** The bound on one walk, which keeps the time for a file linear. What lies beyond is unknown. */
const MOST_STEPS = 150;
const LONGEST_PATH = 6;

const walksFrom = memoised<Node, Map<string, readonly Source[]>>(() => new Map());

/**
 * Where the values at `starts` come from. A value that is always nullish, or an item of an empty list,
 * comes from nowhere.
 *
 * @param scope The code that gathers the values, such as a dedupe. Only with it does the walk enter
 * other files and the callers of a function.
 */
export function sourcesOf(starts: readonly Start[], scope?: Node): readonly Source[] {
  if (!starts[0]) return [];
  const walks = walksFrom(starts[0].node);
  const question = JSON.stringify([
    scope?.range,
    starts.map(({ node, path }) => [node.range, path]),
  ]);
  const sources = walks.get(question) ?? walk(starts, scope);
  walks.set(question, sources);
  return sources;
}

/** Where the value of one expression comes from, within this file. */
export const sourcesOfValue = memoised((node: Node): readonly Source[] =>
  walk([{ node, path: [] }]),
);

function walk(starts: readonly Start[], scope?: Node): Source[] {
  const sources: Source[] = [];
  const steps = starts.map(({ node, path }): Step => ({
    node: unwrap(node),
    path,
    scope: scope ?? node,
    isDrained: path[0] === ITEM,
  }));
  for (const step of steps) {
    const isInBounds =
      steps.length < MOST_STEPS + starts.length && step.path.length <= LONGEST_PATH;
    const edges = isInBounds ? predecessorsOf(step, scope !== undefined) : [endAt(step, 'unknown')];
    for (const { kind, ...edge } of edges) {
      const next: Step = {
        scope: step.scope,
        ...edge,
        node: unwrap(edge.node),
        isRepeated: step.isRepeated === true || edge.isRepeated === true,
        previous: step,
      };
      if (kind) sources.push({ ...next, kind });
      else if (!steps.some((earlier) => addsNothing(next, earlier))) steps.push(next);
    }
  }
  return sources;
}

/** Whether a step closes a circle, or meets a route that is the alternative to its own. */
function addsNothing(next: Step, earlier: Step): boolean {
  const isSame =
    earlier.node === next.node &&
    earlier.isTarget === next.isTarget &&
    earlier.path.join() === next.path.join();
  if (!isSame) return false;
  return (
    routeTo(next).includes(earlier) ||
    (earlier.isRepeated === next.isRepeated && areAlternatives(earlier, next))
  );
}

/** The steps from the start of the walk to this one. */
export const routeTo = memoised((last: Step): readonly Step[] => {
  const route = [];
  for (let step: Step | undefined = last; step; step = step.previous) route.push(step);
  return route.reverse();
});

/** Whether only one of two steps is taken at a time, as with the branches of a condition. */
export function areAlternatives(first: Step, second: Step): boolean {
  const [a, b] = [routeTo(first), routeTo(second)];
  const fork = a.findIndex((step, index) => step !== b[index]);
  if (fork !== -1)
    return a[fork]?.isAlternative === true && (b[fork] ?? a[fork]).isAlternative === true;
  // Where the second lies beyond the first, it counts whether a write on the way replaces or adds.
  return b.slice(a.length).find((step) => step.isAlternative !== undefined)?.isAlternative === true;
}

/** @param looksFar Whether to enter other files, and the callers of a function. */
function predecessorsOf(step: Step, looksFar: boolean): Edge[] {
  const { node, path } = step;
  if (step.isTarget) return writtenTo(step, looksFar);
  if (isNullish(node)) return [];
  const results = settled(path)[0] === RESULT && resultsOfCalling(step, looksFar);
  if (results) return results;

  switch (node.type) {
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return either(edgesTo(step, branchesOf(node)));
    case 'SequenceExpression':
      return edgesTo(step, node.expressions.slice(-1));
    case 'AssignmentExpression':
      if (node.operator === '=') return [{ node: node.right, path }];
      // In `cache[key] ??= value`, an earlier value comes again.
      return either([
        { node, path: [ITEM, ...path], kind: 'unknown', isRepeated: true },
        { node: node.right, path },
      ]);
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
  const field = isItemStep(name) ? undefined : slotOf(node);
  if (field && lastCertainWrite(field.writes, node)) return readFrom(step);
  const isDrained = name === ITEM ? loopYielding(node) !== undefined : step.isDrained;
  return [{ node: node.object, path: [name, ...step.path], isDrained }];
}

function fromLiteral(step: Step): Edge[] {
  const { node } = step;
  const [first, ...rest] = settled(step.path);
  if (first === undefined) {
    const built = asBuilt(node);
    return [built ? { node, path: [], kind: 'built', built } : endAt(step, 'unknown')];
  }
  if (node.type === 'ArrayExpression' && isItemStep(first)) {
    const element = first === ITEM ? undefined : plainElements(node)?.[Number(first)];
    return edgesTo(step, element ? [element] : node.elements, rest);
  }
  if (node.type === 'ObjectExpression') {
    const { values, isOpen } = fieldsOf(node);
    if (values.get(first)) return edgesTo(step, [values.get(first)], rest);
    if (!isOpen && isItemStep(first) && values.size === 0) return [];
    if (!isOpen && !isEntryStep(first) && !values.has(first)) return [endAt(step, 'absent')];
  }
  if (node.type === 'NewExpression' && node.arguments.length === 0) {
    const { collection } = asBuilt(node) ?? {};
    if (collection && (collection === 'Map' ? first === MAP_VALUE : isItemStep(first))) return [];
  }
  return [endAt(step, 'unknown')];
}

/** What calling `node` gives, if it is a function that is in sight or well known. */
function resultsOfCalling(step: Step, looksFar: boolean): Edge[] | undefined {
  const { node } = step;
  const path = settled(step.path).slice(1);
  const fn = functionOf(node);
  if (!fn) {
    if (isLoader(node)) return [{ node, path, kind: 'loaded' }];
    const defined = looksFar && importedFunction(node, () => mayGiveObjects(node));
    if (!defined) return undefined;
    return [{ node: defined, path: step.path, scope: programOf(defined) }];
  }
  if (fn.generator || (fn.async && path[0] !== AWAITED)) return [endAt(step, 'unknown')];
  const isRecursive = fn !== node && contains(fn, node);
  const scope = isCallee(node) ? scopeWithin(fn, step) : step.scope;
  if (!isRecursive) return either(edgesTo({ ...step, scope }, resultsOf(fn), path));
  // A walk that gathers items by calling itself may reach one of them in several ways.
  return fn.async ? [] : [{ node, path, kind: 'unknown', isRepeated: true }];
}

function mayGiveObjects(callee: Node): boolean {
  const types = typesOf(callee);
  const result = types?.resultOf(types.at(callee));
  return !!result && !types?.isPrimitive(result);
}

/** Methods of arrays, Moment and promises that give their receiver, or what it gives. */
const GIVES_RECEIVER = ['sort', 'reverse', 'startOf', 'endOf', 'catch', 'finally'];
const PICKS_ITEM = ['find', 'findLast', 'at'];
const TAKES_ITEM = ['pop', 'shift'];

function fromCall(step: Step, node: TSESTree.CallExpression): Edge[] {
  const { path } = step;
  const callee = unwrap(node.callee);
  const result = [{ node: callee, path: [RESULT, ...path] }];
  if (functionOf(callee) || isLoader(callee)) return result;
  const [first, ...rest] = settled(path);
  if (first === undefined && asBuilt(node)) return fromLiteral(step);
  const items = isItemStep(first) ? itemsOfCall(step, node, rest) : undefined;
  const known = items ?? heldBy(step, node);
  if (known) return known;
  if (isGlobal(callee, 'Object.freeze')) return edgesTo(step, node.arguments);

  const { name = '', receiver, args = [] } = asMethodCall(node) ?? {};
  if (!receiver || resolveBinding(callee)) return result;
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

/** The result of a callback that runs once for its call. */
function calledOnce(step: Step, callback: Node | undefined, path: readonly string[]): Edge[] {
  const scope = isFunction(callback) ? scopeWithin(callback, step) : step.scope;
  return edgesTo({ ...step, scope }, [callback], [RESULT, ...path]);
}

/** A function that runs once for each call repeats only if that call does. */
function scopeWithin(fn: FunctionNode, { node, scope }: Step): Node {
  return contains(enclosingLoopOrFunction(node), scope) ? fn.body : scope;
}

/** Where the items of a call's result, or the part of each at `rest`, come from. */
function itemsOfCall(
  step: Step,
  node: TSESTree.CallExpression,
  rest: string[],
): Edge[] | undefined {
  const items = [ITEM, ...rest];
  const [promises] = argumentsTo(node, 'Promise.all');
  if (promises) return [{ node: promises, path: [ITEM, ...awaited(rest)] }];
  if (makesTuples(node) && settled(rest).length === 0) {
    return [{ node, path: [], kind: 'built', built: NEW_ARRAY }];
  }
  // A table may well hold one object under several keys.
  if (asMethodCall(node)?.name === 'values') {
    return [{ node, path: items, kind: 'unknown', isRepeated: true }];
  }
  const listStep = asListStep(node);
  switch (listStep?.does) {
    case 'select':
      return [{ node: listStep.list, path: items }];
    case 'map':
      return [{ node: listStep.callback, path: [RESULT, ...rest] }];
    case 'flatten':
      return [{ node: listStep.list, path: [ITEM, ...items] }];
    case 'join':
      return edgesTo(step, listStep.parts, items).map(flattened);
    case 'flatMap': {
      const fn = plainFunctionOf(listStep.callback);
      const givesObjects = fn && resultsOf(fn).flatMap(branchesOf).some(isObjectLiteral);
      if (!givesObjects) return [{ node: listStep.callback, path: [RESULT, ...items] }];
      const results = edgesTo(step, resultsOf(fn).flatMap(branchesOf), items);
      return either(results.map(flattened));
    }
    case undefined:
      return undefined;
  }
}

function isObjectLiteral({ type }: Node): boolean {
  return type === 'ObjectExpression';
}

/** `concat` and `flatMap` take an object as it is, and a list item by item. */
function flattened(edge: Edge): Edge {
  return isObjectLiteral(valueOf(edge.node)) ? { ...edge, path: edge.path.slice(1) } : edge;
}
