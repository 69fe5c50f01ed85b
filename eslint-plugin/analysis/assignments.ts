/** The steps of `sourcesOf` through slots: from a read to the writes, and from those to their values. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, isLoop } from '@typescript-eslint/utils/ast-utils';
import { asMethodCall, reduceCalling } from '../ast/calls.ts';
import {
  enclosingFunction,
  enclosingLoopOrFunction,
  resultsOf,
  runTogether,
  type FunctionNode,
} from '../ast/control-flow.ts';
import { isCallee, nameOf, withWrappers } from '../ast/expressions.ts';
import { functionOf } from '../ast/functions.ts';
import { asListLoop, loopAround } from '../ast/loops.ts';
import {
  isItemStep,
  ITEM,
  MAP_VALUE,
  MOST_WRITES,
  partOf,
  slotOf,
  writesSeenBy,
  type Slot,
  type Write,
} from '../ast/slots.ts';
import { areInOneFile, contains, programOf, type Node } from '../ast/tree.ts';
import { asState } from '../libraries/state.ts';
import {
  awaited,
  AWAITED,
  edgesTo,
  either,
  endAt,
  isEntryStep,
  RESULT,
  settled,
  startOf,
  type Edge,
  type Step,
} from './steps.ts';
import { hasRole, usesOf, type Use } from './uses.ts';

/** From a read to whatever is written to its slot, or to the parts of that along the path. */
export function readFrom(step: Step): Edge[] {
  const { node, path } = step;
  const slot = slotOf(node);
  if (!slot || slot.writes.length > MOST_WRITES) return [endAt(step, 'unknown')];
  const writes = writesSeenBy(slot, node);
  const isRepeated = givesSameAgain(step, writes);
  // The fields of what is looked up may be equal, though the entries differ.
  const readsField = path.some((name, index) => isEntryStep(path[index - 1]) && isField(name));
  if (isRepeated && readsField) return [endAt(step, 'unknown')];

  // What is added to a list stays there as long as the list does.
  const declared = slot.writes[0]?.target ?? programOf(node);
  const scope = contains(enclosingLoopOrFunction(declared), step.scope) ? declared : step.scope;
  const edgeTo = (
    { target, value }: Write,
    rest: readonly string[],
    isAlternative: boolean,
  ): Edge => ({
    node: value ?? target,
    path: rest,
    isTarget: !value,
    isAlternative,
    isRepeated,
    // An assignment in another function replaces the value, however often it runs.
    scope: isAlternative && enclosingFunction(target) !== enclosingFunction(node) ? target : scope,
  });

  const edges = writes.map((write) => edgeTo(write, path, true));
  let part: Slot | undefined = slot;
  for (const [index, name] of path.entries()) {
    if (name === AWAITED) continue;
    part = partOf(part, name);
    if (!part) break;
    if (part.writes.length > MOST_WRITES) return [endAt(step, 'unknown')];
    edges.push(...part.writes.map((write) => edgeTo(write, path.slice(index + 1), isField(name))));
  }
  // A global has no write here. Nor has `this`, whose fields may also be filled by other files.
  const isInSight = writes.length > 0 || (edges.length > 0 && !path.some(isEntryStep));
  return isInSight ? edges : [...edges, { ...endAt(step, 'unknown'), isRepeated }];
}

function isField(name: string): boolean {
  return !isEntryStep(name) && name !== AWAITED && name !== RESULT;
}

/** Whether a read runs many times for one value of its slot, as `byId` does in `ids.map((id) => byId[id])`. */
function givesSameAgain({ node, path, scope, isDrained }: Step, writes: readonly Write[]): boolean {
  if (isDrained === true || path.includes(RESULT) || isAwaitedCall(path)) return false;
  if (contains(enclosingLoopOrFunction(node), scope)) return false;
  const renewed = writes.filter(({ target }) => runTogether(target, node)).length;
  // In `all = all.concat(more)`, the list is carried on rather than added again.
  return renewed === 0 || (renewed < writes.length && !path.some(isItemStep));
}

/** Whether a path leads through `await call()`, which `await client.get(url)` is too. */
export function isAwaitedCall(path: readonly string[]): boolean {
  return path.some(
    (name, index) => [RESULT, MAP_VALUE].includes(name) && path[index + 1] === AWAITED,
  );
}

/** From a name or a pattern to the value that it is given. */
export function writtenTo(step: Step, looksFar: boolean): Edge[] {
  const { node, path } = step;
  const { parent } = node;
  const within = (pattern: Node, ...steps: string[]): Edge => ({
    node: pattern,
    path: [...steps, ...path],
    isTarget: true,
  });
  switch (parent?.type) {
    case 'VariableDeclarator': {
      const loop = parent.parent.parent;
      if (parent.init) return [{ node: parent.init, path }];
      if (loop.type !== 'ForOfStatement') break;
      return [{ node: loop.right, path: [ITEM, ...(loop.await ? awaited(path) : path)] }];
    }
    case 'AssignmentExpression':
      if (!['=', '??=', '||='].includes(parent.operator)) break;
      return [{ node: parent.right, path }];
    case 'AssignmentPattern':
      return either([within(parent), { node: parent.right, path }]);
    case 'Property':
      return [within(parent.parent, nameOf(parent) ?? ITEM)];
    case 'ArrayPattern': {
      const index = parent.elements.findIndex((element) => element === node);
      const state = index === 0 ? asState(node) : undefined;
      return either([
        within(parent, String(index)),
        ...(state ? passedToSetter(step, state.setter) : []),
      ]);
    }
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return parent.id === node ? [{ node: parent, path }] : passedFor(step, parent, looksFar);
    default:
  }
  return [endAt(step, 'unknown')];
}

function passedToSetter(step: Step, setter: Node): Edge[] {
  const uses = usesOf(setter);
  if (uses.length > MOST_WRITES || hasRole(uses, 'escape')) return [endAt(step, 'unknown')];
  return callsAmong(uses).flatMap(({ arguments: [update] }) => {
    if (!update) return [];
    return {
      node: update,
      path: isFunction(update) ? [RESULT, ...step.path] : step.path,
      scope: update,
    };
  });
}

/** From a parameter to its arguments. */
function passedFor(step: Step, fn: FunctionNode, looksFar: boolean): Edge[] {
  const { node, path } = step;
  const position = fn.params.findIndex((parameter) => parameter === node);
  const caller = callEntering(step, fn);
  if (caller?.node.type === 'CallExpression') {
    const args = caller.node.arguments.slice(0, position + 1);
    if (args.some(({ type }) => type === 'SpreadElement')) return [endAt(step, 'unknown')];
    return edgesTo({ ...step, scope: caller.scope }, args.slice(position));
  }
  const start = position === 0 ? reduceCalling(fn)?.args[1] : undefined;
  if (start) return either(edgesTo(step, [start, ...resultsOf(fn)]));
  const loop = asListLoop(fn);
  if (loop?.item === node) return [{ node: loop.list, path: [ITEM, ...path] }];
  // In `setRows((rows) => ...)`, the parameter is the state, whose other sources the walk has.
  if (path.length === 0 && fn.parent.type === 'CallExpression' && asState(fn.parent.callee))
    return [];
  const call = asMethodCall(fn.parent);
  if (call?.name === 'then' && call.args[0] === fn)
    return [{ node: call.receiver, path: awaited(path) }];

  // For `function note(row) { all.add(row); }`, loops that call it show what the Set gets.
  const gathersHere =
    looksFar &&
    path.length === 0 &&
    contains(fn, startOf(step).node) &&
    areInOneFile(startOf(step).node, fn);
  const uses = gathersHere ? usesOf(fn.type === 'FunctionDeclaration' && fn.id ? fn.id : fn) : [];
  const args = callsAmong(uses)
    .filter((one) => isLoop(enclosingLoopOrFunction(one)) || loopAround(one))
    .map((one) => one.arguments[position]);
  return [...edgesTo(step, args), endAt(step, 'unknown')];
}

/** The step at the call through which the route came into `fn`. */
function callEntering(step: Step, fn: FunctionNode): Step | undefined {
  for (let inner = step.previous; inner; inner = inner.previous) {
    if (settled(inner.path)[0] !== RESULT || functionOf(inner.node) !== fn) continue;
    // An imported function takes one more step, from its name.
    const callee =
      inner.previous && !areInOneFile(inner.node, inner.previous.node) ? inner.previous : inner;
    return isCallee(callee.node) ? callee.previous : undefined;
  }
  return undefined;
}

function callsAmong(uses: readonly Use[]): TSESTree.CallExpression[] {
  return uses.flatMap(({ role, node }) => {
    const { parent } = withWrappers(node);
    return role === 'call' && parent?.type === 'CallExpression' ? parent : [];
  });
}
