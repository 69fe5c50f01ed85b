/**
 * A slot is where a value is kept: a variable, a field of what another slot holds, or all the items
 * of that. A field belongs to its owner, so `this.items` in two classes is two slots.
 */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { readsOf, valueOf, variableOf, type Variable } from './bindings.ts';
import { asMethodCall, memberOn, methodCallOn, reduceCalling } from './calls.ts';
import { resultsOf, runTogether } from './control-flow.ts';
import { isAssigned, nameOf, rootOf, unwrap } from './expressions.ts';
import { contains, memoised, nodesIn, perFile, precedes, programOf, type Node } from './tree.ts';

export interface Slot {
  readonly reads: readonly Node[];
  readonly writes: readonly Write[];
  /** Whether this file shows every use, as it does of a variable that it does not export. */
  readonly isLocal: boolean;
  /** For `this`, the fields and methods that its class or object declares. */
  readonly members?: readonly Write[];
}

export interface Write {
  /** The name or member that is declared or assigned, or a call such as `list.push(value)`. */
  readonly target: Node;
  /** Absent where it follows from the code around the target, as in a pattern. */
  readonly value?: Node;
}

/** Stands in a path for any item of a list or a Set, or for `table[key]`. */
export const ITEM = '[]';
/** Stands in a path for `map.get(key)`. */
export const MAP_VALUE = 'get()';

export function isItemStep(step: string | undefined): boolean {
  return step === ITEM || /^\d+$/.test(step ?? '');
}

/** The methods that put values into a collection, and the first argument that is such a value. */
const STORING_METHODS = new Map([
  ['push', 0],
  ['unshift', 0],
  ['add', 0],
  ['fill', 0],
  ['set', 1],
  ['splice', 2],
]);

/** Takes `owner.name`, `owner[key]` or `owner.get(key)` apart. */
function asAccess(node: Node): { owner: Node; step: string } | undefined {
  if (node.type === 'MemberExpression') return { owner: node.object, step: nameOf(node) ?? ITEM };
  const call = asMethodCall(node);
  return call?.name === 'get' ? { owner: call.receiver, step: MAP_VALUE } : undefined;
}

/** The slot that an expression names, or that a member of a class declares. */
export const slotOf = memoised((expression: Node): Slot | undefined => {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier': {
      const variable = variableOf(node);
      return variable ? variableSlot(variable) : undeclaredSlots(expression).get(node.name);
    }
    case 'ThisExpression':
      return thisSlot(node);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return partOf(thisSlot(node.value ?? node.key), nameOf(node) ?? ITEM);
    case 'AssignmentExpression':
      return slotOf(node.left);
    default: {
      const access = asAccess(node);
      return access && partOf(slotOf(access.owner), access.step);
    }
  }
});

const variableSlot = memoised((variable: Variable): Slot => {
  const { defs, references } = variable;
  const assigned = references.filter((use) => use.isWrite()).map((use): Node => use.identifier);
  const given = defs.filter(({ type }) => type !== 'Variable').map(({ name }): Node => name);
  const isLocal = defs.some((definition) =>
    definition.type === 'Variable'
      ? definition.parent.parent.type !== 'ExportNamedDeclaration'
      : definition.type === 'Parameter' && reduceCalling(definition.node) !== undefined,
  );
  const writes = Array.from(new Set([...given, ...assigned]), (target) => ({ target }));
  return { reads: readsOf(variable), writes, isLocal };
});

interface GrowingSlot extends Slot {
  readonly reads: Node[];
  readonly writes: Write[];
}

function entryIn<Key>(slots: Map<Key, GrowingSlot>, key: Key): GrowingSlot {
  const slot = slots.get(key) ?? { reads: [], writes: [], isLocal: false };
  slots.set(key, slot);
  return slot;
}

const undeclaredSlots = perFile(({ sourceCode }) => {
  const slots = new Map<string, GrowingSlot>();
  for (const use of sourceCode.scopeManager?.globalScope?.through ?? []) {
    const slot = entryIn(slots, use.identifier.name);
    if (use.isRead()) slot.reads.push(use.identifier);
    if (use.isWrite()) slot.writes.push({ target: use.identifier });
  }
  return slots;
});

/** The slot of a field, or of the items, of what `owner` holds. */
export function partOf(owner: Slot | undefined, step: string): Slot | undefined {
  return owner && partsOf(owner).get(isItemStep(step) ? ITEM : step);
}

const partsOf = memoised((owner: Slot) => {
  const parts = new Map<string, GrowingSlot>();
  const part = (step = ITEM) => entryIn(parts, isItemStep(step) ? ITEM : step);
  for (const write of owner.members ?? []) part(nameOf(write.target)).writes.push(write);
  for (const read of owner.reads) {
    const member = memberOn(read);
    if (!member) continue;
    const { reads, writes } = part(nameOf(member));
    if (!isAssigned(member)) reads.push(member);
    else writes.push({ target: member });
    // In `(groups[key] ??= []).push(row)`, the assignment is a read too.
    if (isAssigned(member) && memberOn(member.parent)) reads.push(member.parent);

    const call = methodCallOn(read);
    if (call?.name === 'get') part(MAP_VALUE).reads.push(call.node);
    if (!call || !STORING_METHODS.has(call.name)) continue;
    for (const value of call.args.slice(STORING_METHODS.get(call.name))) {
      part(call.name === 'set' ? MAP_VALUE : ITEM).writes.push({ target: call.node, value });
    }
  }
  return parts;
});

/** Where Vue and Pinia keep the methods, and the state, of one object. */
const METHOD_GROUPS = ['methods', 'computed', 'watch', 'actions', 'getters'];
const STATE_FUNCTIONS = ['data', 'state'];

/** The class, object or constructor function whose `this` is in force at `node`. */
function ownerOfThis(node: Node): { owner: Node; isStatic: boolean } {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'ClassBody')
      return { owner: parent, isStatic: !('static' in inner) || inner.static };
    const hasOwnThis = isFunction(inner) && inner.type !== 'ArrowFunctionExpression';
    if (hasOwnThis && parent.parent?.type !== 'ClassBody')
      return { owner: ownerOfFunction(inner), isStatic: false };
  }
  return { owner: programOf(node), isStatic: false };
}

function ownerOfFunction(fn: Node): Node {
  const { parent } = fn;
  if (parent?.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression') {
    return nameOf(parent.left.object) === 'prototype' ? valueOf(rootOf(parent.left)) : fn;
  }
  if (parent?.type !== 'Property') return fn;
  const group = parent.parent.parent;
  return group.type === 'Property' && METHOD_GROUPS.includes(nameOf(group) ?? '')
    ? group.parent
    : parent.parent;
}

const instanceSlots = memoised((owner: Node) => newThisSlot(owner, false));
const staticSlots = memoised((owner: Node) => newThisSlot(owner, true));

function thisSlot(node: Node): Slot {
  const { owner, isStatic } = ownerOfThis(node);
  return isStatic ? staticSlots(owner) : instanceSlots(owner);
}

/** The slot of a static member of a class. */
export function staticSlot(body: TSESTree.ClassBody, name: string): Slot | undefined {
  return partOf(staticSlots(body), name);
}

const readsOfThis = perFile(({ sourceCode }) => {
  const slots = new Map<Node, GrowingSlot>();
  for (const node of nodesIn(sourceCode.ast)) {
    if (node.type === 'ThisExpression') entryIn(slots, ownerOfThis(node).owner).reads.push(node);
  }
  return slots;
});

function newThisSlot(owner: Node, isStatic: boolean): Slot {
  const reads = readsOfThis(owner)
    .get(owner)
    ?.reads.filter((read) => ownerOfThis(read).isStatic === isStatic);
  const members = membersOf(owner).flatMap((target) => {
    if (('static' in target && target.static) !== isStatic || !target.value) return [];
    const isAccessor = 'kind' in target && (target.kind === 'get' || target.kind === 'set');
    return isAccessor ? { target } : { target, value: target.value };
  });
  return { reads: reads ?? [], writes: [], members, isLocal: false };
}

type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.Property;

function membersOf(owner: Node): Member[] {
  if (owner.type === 'ClassBody') {
    return owner.body.filter(
      (part) => part.type === 'MethodDefinition' || part.type === 'PropertyDefinition',
    );
  }
  const parts = owner.type === 'ObjectExpression' ? owner.properties : [];
  return parts.flatMap((part) => {
    if (part.type !== 'Property') return [];
    const name = nameOf(part) ?? '';
    if (METHOD_GROUPS.includes(name)) return [part, ...membersOf(part.value)];
    const { value } = part;
    const states = STATE_FUNCTIONS.includes(name) && isFunction(value) ? resultsOf(value) : [];
    return [part, ...states.flatMap((state) => membersOf(unwrap(state)))];
  });
}

/** Of a slot with more writes than this, nothing is concluded. */
export const MOST_WRITES = 32;

/** The writes whose value `read` may see. If one is sure to have run, the earlier ones drop out. */
export function writesSeenBy({ writes }: Slot, read: Node): readonly Write[] {
  const last = writes.length > 1 ? lastCertainWrite(writes, read) : undefined;
  if (!last) return writes;
  const isRepeated = !runTogether(last.target, read);
  return writes.filter(
    ({ target }) =>
      target === last.target ||
      (precedes(last.target, target) && (isRepeated || precedes(target.parent ?? target, read))),
  );
}

export function lastCertainWrite(writes: readonly Write[], read: Node): Write | undefined {
  if (writes.length > MOST_WRITES) return undefined;
  return writes.findLast(({ target: { parent } }) => {
    if (parent && isFunction(parent)) return contains(parent, read);
    const isPlain =
      parent?.type === 'VariableDeclarator' ||
      (parent?.type === 'AssignmentExpression' && parent.operator === '=');
    if (!isPlain || !/Declaration$|^ExpressionStatement$/.test(parent.parent.type)) return false;
    const block = parent.parent.parent;
    // The markup of a component comes after its script, and sees all that the script declares.
    const isTopLevel = /^Program$|^Export|ScriptElement$/.test(block?.type ?? '');
    const isAround = isTopLevel || (block?.type === 'BlockStatement' && contains(block, read));
    return isAround && precedes(parent, read);
  });
}
