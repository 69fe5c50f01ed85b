/** The walk forwards: where a value goes, and what is done with it there. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { globalPath } from '../ast/bindings.ts';
import {
  asMethodCall,
  callTaking,
  memberOn,
  methodCallOn,
  reduceCalling,
  type MethodCall,
} from '../ast/calls.ts';
import { functionReturning } from '../ast/control-flow.ts';
import { isAssigned, nameOf, withWrappers } from '../ast/expressions.ts';
import { MAP_VALUE, MOST_WRITES, partOf, slotOf, writesSeenBy, type Slot } from '../ast/slots.ts';
import { memoised, programOf, type Node } from '../ast/tree.ts';
import { asListStep } from '../libraries/list-steps.ts';
import { asState } from '../libraries/state.ts';
import { asSearch } from './searches.ts';

/** What one use does with a value, which is taken to be a collection. */
export type Role =
  | 'add'
  | 'lookup'
  | 'remove'
  | 'iterate'
  | 'size'
  /** Any other field or method. */
  | 'member'
  | 'call'
  /** It is only tested, compared, logged, looked for or emptied. */
  | 'inspect'
  /** Code that the walk does not follow gets it. */
  | 'escape';

export interface Use {
  readonly role: Role;
  /** The expression that has the value there. */
  readonly node: Node;
  /** The first read or expression on the way there. */
  readonly origin: Node;
}

const MEMBERS_BY_ROLE: readonly (readonly [Role, readonly string[]])[] = [
  ['add', ['add', 'set', 'push', 'unshift']],
  ['lookup', ['has', 'get', 'includes', 'indexOf', 'some', 'find', 'findIndex']],
  ['remove', ['delete', 'splice', 'pop', 'shift']],
  ['inspect', ['clear']],
  ['size', ['size', 'length']],
  ['iterate', ['keys', 'values', 'entries', 'forEach']],
];

/** The bound on one walk, which keeps the time for a file linear. */
const MOST_USES = 200;

/**
 * Every use of the value that `node` gives, through variables, fields and tables. For a variable or
 * field, that is every use of it.
 */
export function usesOf(node: Node): readonly Use[] {
  return directUses(slotOf(node) ?? node);
}

/** The same for a list, where its copies, parts and joins count as the list itself. */
export function usesOfItems(node: Node): readonly Use[] {
  return usesWithCopies(slotOf(node) ?? node);
}

const directUses = memoised((start: Slot | Node) => walk(start, false));
const usesWithCopies = memoised((start: Slot | Node) => walk(start, true));

export function hasRole(uses: readonly Use[], ...roles: Role[]): boolean {
  return uses.some(({ role }) => roles.includes(role));
}

/** Whether a collection is only ever iterated or counted. */
export function isOnlyListed(uses: readonly Use[]): boolean {
  return uses.every(({ role }) => ['iterate', 'size', 'inspect'].includes(role));
}

/** The calls of these methods among some uses. */
export function callsOf(uses: readonly Use[], ...names: string[]): MethodCall[] {
  const calls = uses.flatMap(({ node }) => methodCallOn(node) ?? []);
  return calls.filter(({ name }) => names.includes(name));
}

/** What the code around an expression does with its value. */
interface Flow {
  readonly role?: Role | undefined;
  /** The expression that has the value next. */
  readonly next?: Node | undefined;
  /** The slot that takes it, and the node that writes it there. */
  readonly into?: { readonly slot: Slot | undefined; readonly target?: Node };
}

function walk(start: Slot | Node, followsCopies: boolean): Use[] {
  const first = 'reads' in start ? start.reads : [start];
  if (!first[0]) return [];
  const ast = programOf(first[0]);
  // Of a value with too many uses, assume the worst.
  const anything = (['escape', 'remove'] as const).map((role) => ({
    role,
    node: ast,
    origin: ast,
  }));
  if (first.length > MOST_USES) return anything;

  const uses: Use[] = [];
  if ('reads' in start && !start.isLocal) uses.push({ role: 'escape', node: ast, origin: ast });
  const origins = new Map(first.map((node) => [node, node]));
  for (const [node, origin] of origins) {
    const { role, next, into } = (followsCopies ? copyOf(node) : undefined) ?? flowOf(node);
    if (role) uses.push({ role, node, origin });
    if (into && !into.slot?.isLocal) uses.push({ role: 'escape', node, origin });
    if (origins.size + (into?.slot?.reads.length ?? 0) > MOST_USES) return anything;
    for (const later of [...readsSeeing(into), ...(next ? [next] : [])]) {
      if (!origins.has(later)) origins.set(later, origin);
    }
  }
  return uses;
}

function readsSeeing(into: Flow['into']): readonly Node[] {
  const { slot, target } = into ?? {};
  if (!slot?.isLocal || !target || slot.writes.length > MOST_WRITES) return slot?.reads ?? [];
  return slot.reads.filter((read) =>
    writesSeenBy(slot, read).some((seen) => seen.target === target),
  );
}

function flowOf(node: Node): Flow {
  const outer = withWrappers(node);
  const { parent } = outer;
  const storedIn = (target: Node) => ({ slot: slotOf(target), target });
  const reduce = reduceCalling(functionReturning(outer));
  if (reduce) return { next: reduce.node };

  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === outer ? flowThroughMember(parent) : { role: 'inspect' };
    case 'CallExpression':
      return parent.callee === outer ? { role: 'call' } : flowAsArgument(outer, parent);
    case 'VariableDeclarator':
      if (parent.id.type === 'Identifier') return { into: storedIn(parent.id) };
      if (parent.id.type === 'ArrayPattern') return { role: 'iterate' };
      return {
        role: parent.id.properties.every((part) => nameOf(part) === 'size') ? 'size' : 'member',
      };
    case 'AssignmentExpression': {
      const isUsed = parent.parent.type !== 'ExpressionStatement';
      return { into: storedIn(parent.left), next: isUsed ? parent : undefined };
    }
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return { into: storedIn(parent) };
    case 'ConditionalExpression':
      return parent.test === outer ? { role: 'inspect' } : { next: parent };
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === outer
        ? { role: 'inspect' }
        : { next: parent };
    case 'AwaitExpression':
      return { next: parent };
    case 'SpreadElement':
      return { role: parent.parent.type === 'ObjectExpression' ? 'member' : 'iterate' };
    case 'ForOfStatement':
      return { role: 'iterate' };
    case 'YieldExpression':
      return { role: parent.delegate ? 'iterate' : 'escape' };
    case 'BinaryExpression':
      return { role: parent.operator === 'in' && parent.right === outer ? 'lookup' : 'inspect' };
    case 'IfStatement':
    case 'UnaryExpression':
      return { role: 'inspect' };
    default:
      return { role: 'escape' };
  }
}

function flowThroughMember(member: TSESTree.MemberExpression): Flow {
  const name = nameOf(member);
  const { parent } = member;
  if (parent.type === 'UnaryExpression' && parent.operator === 'delete') return { role: 'remove' };
  if (name === undefined) return { role: isAssigned(member) ? 'add' : 'lookup' };
  // `add` gives the Set back.
  const call = name === 'add' ? methodCallOn(member.object)?.node : undefined;
  const isPassedOn = call && (memberOn(call) ?? reduceCalling(functionReturning(call)));
  const [role = 'member'] = MEMBERS_BY_ROLE.find(([, names]) => names.includes(name)) ?? [];
  return { role, next: isPassedOn && call };
}

const INSPECTORS = /^(?:console\.\w+|JSON\.stringify|Array\.isArray)$/;

function flowAsArgument(node: Node, call: TSESTree.CallExpression): Flow {
  const [first, second] = call.arguments;
  const path = globalPath(call.callee) ?? '';
  if (path === 'Array.from' && first === node) return { role: 'iterate' };
  const search = asSearch(call);
  if (search?.collection === node) return { role: 'lookup' };
  // What is given to `delete` must have been kept somewhere to be deleted by.
  const isSought = search?.sought === node && search.name !== 'delete';
  if (isSought || INSPECTORS.test(path)) return { role: 'inspect' };

  const method = second === node ? asMethodCall(call) : undefined;
  if (method?.name === 'set') {
    return { into: { slot: partOf(slotOf(method.receiver), MAP_VALUE) } };
  }
  const [accumulator] = method?.name === 'reduce' && isFunction(first) ? first.params : [];
  return accumulator ? { into: { slot: slotOf(accumulator) } } : { role: 'escape' };
}

/** Where the items of a list are next, if the code around it copies, thins or joins it. */
function copyOf(node: Node): Flow | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type === 'SpreadElement' && parent.parent.type === 'ArrayExpression') {
    return { next: parent.parent };
  }
  const method = methodCallOn(outer);
  const call = method?.node ?? callTaking(functionReturning(outer) ?? outer);
  if (call?.type !== 'CallExpression') return undefined;
  const state = asState(call.callee);
  if (state) return { into: { slot: slotOf(state.value) } };
  const does = functionReturning(outer) ? undefined : asListStep(call)?.does;
  const isCopy = does === 'select' || does === 'join' || method?.name === 'values';
  // A step such as `filter` also shows each item to its callback.
  return isCopy
    ? { next: call, role: isFunction(method?.args[0]) ? 'iterate' : undefined }
    : undefined;
}
