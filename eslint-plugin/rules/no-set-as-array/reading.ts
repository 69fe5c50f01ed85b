/** Code that reads a Set as if it were an array or a plain object. */
import type { TSESTree } from '@typescript-eslint/utils';
import { collectionKindOf, collectionOfType } from '../../analysis/collections.ts';
import { callsOf, hasRole, usesOf } from '../../analysis/uses.ts';
import {
  globalPath,
  isNullish,
  isSameCode,
  localValue,
  soleDefinition,
  valueOf,
} from '../../ast/bindings.ts';
import { asMethodCall, memberOn, methodCallOn } from '../../ast/calls.ts';
import {
  isAssigned,
  isCallee,
  nameOf,
  plainElements,
  unwrap,
  withWrappers,
} from '../../ast/expressions.ts';
import { isItemStep } from '../../ast/slots.ts';
import { textOf, type Node } from '../../ast/tree.ts';
import { resolveBinding } from '../../libraries/resolve.ts';
import { replacing, type Replacing } from '../../rewrite/rewrite.ts';
import { itemTypes, typesOf } from '../../types/type-reader.ts';
import { isEvidentSet, isSet, type SetMisuse } from './sets.ts';

const ARRAY_MEMBERS = new Set(
  `length at concat every filter find findIndex findLast flat flatMap includes indexOf join map pop push
  reduce reverse shift slice some sort splice toSorted unshift`.split(/\s+/),
);

/** Finds `set.length`, `set.map` and `set[0]`. With types, the compiler reports those that the code does not show. */
export function readByMember(member: TSESTree.MemberExpression): SetMisuse[] {
  const { object: set } = member;
  const name = nameOf(member);
  if (name === undefined) return askedForProperty(set, member.property);
  const isArrayMember = ARRAY_MEMBERS.has(name) || isItemStep(name);
  if (!isArrayMember || (isAssigned(member) && name !== 'length')) return [];
  // In `set.sort().join()`, the first call is the fault.
  const isSorted = ['sort', 'reverse'].includes(asMethodCall(set)?.name ?? '');
  if (isSorted || !isEvidentSet(set) || isProbed(member)) return [];
  return [
    {
      kind: isCallee(member) ? 'method' : 'member',
      node: set,
      name,
      meant: memberMeant(member, name),
    },
  ];
}

/** In `set.length ?? set.size` and `typeof set.map`, the code knows that the member may be absent. */
function isProbed(member: Node): boolean {
  const { parent } = withWrappers(member);
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
  return (
    parent?.type === 'LogicalExpression' &&
    [parent.left, parent.right].some((side) => nameOf(unwrap(side)) === 'size')
  );
}

const COUNTERPARTS = new Map([
  ['length', 'size'],
  ['includes', 'has'],
  ['push', 'add'],
]);

function memberMeant(member: TSESTree.MemberExpression, name: string): Replacing | undefined {
  const call = methodCallOn(member.object);
  const counterpart = member.computed ? undefined : COUNTERPARTS.get(name);
  if (isAssigned(member)) return undefined;
  if (counterpart !== undefined) {
    // `add` and `has` read one argument.
    const takesOne = !call || (call.args.length === 1 && call.args[0]?.type !== 'SpreadElement');
    return takesOne ? replacing(member.property.range, counterpart) : undefined;
  }
  // On a copy, a method that is called to change the Set would change nothing.
  const isStatement = call && withWrappers(call.node).parent?.type === 'ExpressionStatement';
  const changes =
    ['pop', 'shift', 'unshift', 'splice'].includes(name) ||
    (isStatement && ['sort', 'reverse'].includes(name));
  // Unlike a bracket, a name cannot be taken to continue the line before it.
  return changes || member.optional
    ? undefined
    : replacing(member.object.range, `Array.from(${textOf(member.object)})`);
}

/** Finds `set[key]` and `key in set`, unless the Set is used as a plain object throughout. */
export function askedForProperty(set: Node, key: Node): SetMisuse[] {
  const namesMember = key.type === 'Literal' || (!!key.parent && isCallee(key.parent));
  if (namesMember || !isEvidentSet(set) || globalPath(key)?.startsWith('Symbol.')) return [];
  const uses = usesOf(set);
  const isUsedAsSet = hasRole(uses, 'iterate', 'size') || callsOf(uses, 'add', 'has').length > 0;
  return isUsedAsSet || !hasRole(uses, 'add') ? [{ kind: 'property', node: set }] : [];
}

/** Finds `for (const key in set)` and `{ ...set }`. */
export function readByProperties(set: Node, name: string): SetMisuse[] {
  return isEvidentSet(set) ? [{ kind: 'empty', node: set, name }] : [];
}

/** Finds `[new Set(list)]`, where that is then used as the list, or assigned to it. */
export function leftUnspread(node: TSESTree.ArrayExpression): SetMisuse[] {
  const [set, other] = node.elements;
  const [list] = set?.type === 'NewExpression' && other === undefined ? set.arguments : [];
  if (!set || !list || !isEvidentSet(set)) return [];
  const { parent } = node;
  const replacesList = parent.type === 'AssignmentExpression' && isSameCode(parent.left, list);
  const meant = replacing(set.range, `...${textOf(set)}`);
  return replacesList || memberOn(node) ? [{ kind: 'nested', node: set, name: '[ ]', meant }] : [];
}

/** Finds the Sets that are given to a function which does not iterate them. */
export function readByCall(node: TSESTree.CallExpression): SetMisuse[] {
  const reader = asReader(node);
  const sets = reader?.values.filter(isSet) ?? [];
  if (!reader || sets.length === 0 || (reader.kind === 'nested' && !isFlatList(node))) return [];
  const { kind, name } = reader;
  return sets.map((set) => {
    const text = textOf(set);
    const isShorthand = set.parent?.type === 'Property' && set.parent.shorthand;
    // The keys of an array are not what the code is after.
    const wantsKeys = name === 'Object.keys' || name === 'Object.entries';
    const meant = wantsKeys
      ? undefined
      : replacing(set.range, `${isShorthand ? `${text}: ` : ''}[...${text}]`);
    return { kind, node: set, name, meant };
  });
}

const PROPERTY_READERS = [
  'Object.keys',
  'Object.values',
  'Object.entries',
  'Array.prototype.slice.call',
];

/** Functions of lodash and underscore that read a list by its `length`, and so find a Set empty. */
const LIST_FUNCTIONS = new Set(
  `chunk compact countBy difference each every filter find first flatMap flatten forEach groupBy head includes
  intersection join keyBy last map max min orderBy reduce some sortBy sortedUniq sortedUniqBy sum take union
  unionBy unionWith uniq uniqBy uniqWith without`.split(/\s+/),
);

/** A call that does not iterate some of its arguments, and those arguments. */
function asReader(
  node: TSESTree.CallExpression,
): { kind: SetMisuse['kind']; name: string; values: readonly Node[] } | undefined {
  const [first, second] = node.arguments;
  if (!first) return undefined;
  const call = asMethodCall(node);
  const path = (call && globalPath(node.callee)) ?? '';
  if (path === 'JSON.stringify') {
    // A replacer may well turn Sets into arrays.
    const hasReplacer = second && second.type !== 'Literal' && !isNullish(second);
    return hasReplacer ? undefined : { kind: 'json', name: path, values: printedValues(first) };
  }
  if (PROPERTY_READERS.includes(path)) return { kind: 'empty', name: path, values: [first] };
  if (call?.name === 'json' && isResponse(call.receiver)) {
    return { kind: 'json', name: 'json', values: printedValues(first) };
  }
  if (call?.name === 'concat') return { kind: 'nested', name: 'concat', values: call.args };

  const { library, name = '', fp } = resolveBinding(node.callee) ?? {};
  if ((library !== 'lodash' && library !== 'underscore') || !LIST_FUNCTIONS.has(name))
    return undefined;
  const list = fp
    ? node.arguments.slice(name === 'includes' || name === 'reduce' ? 2 : -1)
    : [first];
  return {
    kind: 'empty',
    name,
    values: /^(?:union|intersection|difference)/.test(name) ? node.arguments : list,
  };
}

/** The class of the Fetch standard or of Next.js, or what a handler of Express and its kin is given. */
function isResponse(receiver: Node): boolean {
  const status = asMethodCall(receiver);
  const node = status?.name === 'status' ? status.receiver : receiver;
  return (
    /^(?:Next)?Response$/.test(nameOf(node) ?? '') || soleDefinition(node)?.type === 'Parameter'
  );
}

/** The most values of one document that are looked at. */
const MOST_VALUES = 100;

/** The values inside literals, through which `JSON.stringify` goes. */
function printedValues(document: Node): Node[] {
  const leaves = [];
  const parts = [document];
  for (const part of parts) {
    const value = localValue(part);
    // A field of a named literal may have been given another value since.
    const isChanged = () => usesOf(part).some(({ node }) => isAssigned(memberOn(node) ?? node));
    const isLiteral = value.type === 'ArrayExpression' || value.type === 'ObjectExpression';
    if (!isLiteral || parts.length > MOST_VALUES || (value !== unwrap(part) && isChanged()))
      leaves.push(part);
    else if (value.type === 'ArrayExpression')
      parts.push(...value.elements.slice(0, MOST_VALUES).filter((one) => !!one));
    else
      parts.push(
        ...value.properties
          .slice(0, MOST_VALUES)
          .flatMap((one) => (one.type === 'Property' ? one.value : [])),
      );
  }
  return leaves;
}

/** Whether `concat` is that of an array, and not of an array of Sets. */
function isFlatList(node: TSESTree.CallExpression): boolean {
  const receiver = asMethodCall(node)?.receiver;
  if (!receiver || collectionKindOf(receiver) === 'other') return false;
  const types = typesOf(node);
  const holdsSets = types
    ? itemTypes(types, [receiver]).some((item) => collectionOfType(types, item) === 'Set')
    : plainElements(valueOf(receiver))?.some(isEvidentSet);
  return !holdsSets;
}
