/** Code that takes a Set for an array. */
import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { resolveBinding } from '../libraries/resolve.ts';
import { localValue, readsOf, valueOf, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall, memberOn, methodCallOn } from '../syntax/calls.ts';
import { globalPath } from '../syntax/globals.ts';
import { isNullish, plainElements } from '../syntax/literals.ts';
import { runOf } from '../syntax/loops.ts';
import { precedes } from '../syntax/ranges.ts';
import { isSameCode } from '../syntax/references.ts';
import { unwrap, withWrappers } from '../syntax/wrappers.ts';
import { itemTypes } from '../types/items.ts';
import { typesOf } from '../types/type-reader.ts';
import { collectionKindOf, kindOfType } from './kinds.ts';
import { placeOf } from './places.ts';
import { isSet } from './sets.ts';
import { isOverwritten, roleOf } from './uses.ts';

/** A Set, and what misreads it. */
export interface MisreadSet {
  readonly kind: 'member' | 'method' | 'property' | 'json' | 'empty' | 'nested';
  readonly set: TSESTree.Node;
  /** The member that the Set lacks, or the function that does not iterate it. */
  readonly name: string;
}

const ARRAY_MEMBERS = new Set(
  `length at concat every filter find findIndex findLast flat flatMap includes indexOf join map pop
  push reduce reverse shift slice some sort splice toSorted unshift`.split(/\s+/),
);

/** Functions of lodash and underscore that read a list by its `length`, and so find a Set empty. */
const LIST_FUNCTIONS = new Set(
  `chunk compact countBy difference each every filter find first flatMap flatten forEach groupBy head
  includes intersection join keyBy last map max min orderBy reduce some sortBy sortedUniq sortedUniqBy
  sum take union unionBy unionWith uniq uniqBy uniqWith without`.split(/\s+/),
);

const PROPERTY_READERS = [
  'Object.keys',
  'Object.values',
  'Object.entries',
  'Array.prototype.slice.call',
];

/** Finds `set.length`, `set.map` and `set[0]`. With types, the compiler reports those that syntax does not show. */
export function setReadByMember(source: Source, node: TSESTree.MemberExpression): MisreadSet[] {
  const name = getPropertyName(node);
  if (name === null) return setAskedByProperty(source, node.object, node.property);
  const isArrayMember = ARRAY_MEMBERS.has(name) || (node.computed && /^\d+$/.test(name));
  const isAssigned = node.parent.type === 'AssignmentExpression' && node.parent.left === node;
  if (!isArrayMember || (isAssigned && name !== 'length')) return [];
  return isSet(source, node.object, false) && !isProbed(node)
    ? [{ kind: methodCallOn(node.object) ? 'method' : 'member', set: node.object, name }]
    : [];
}

/** In `set.length ?? set.size` and `typeof set.map`, the code knows that the member may be absent. */
function isProbed(member: TSESTree.Node): boolean {
  const outer = withWrappers(member);
  const { parent } = outer;
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
  if (parent?.type !== 'LogicalExpression') return false;
  return [parent.left, parent.right]
    .map(unwrap)
    .some((side) => side.type === 'MemberExpression' && getPropertyName(side) === 'size');
}

/** Finds `set[key]` and `key in set`, unless the Set is used as a plain object throughout. */
export function setAskedByProperty(
  source: Source,
  set: TSESTree.Node,
  key: TSESTree.Node,
): MisreadSet[] {
  const access = key.parent;
  const isCalled = access?.parent?.type === 'CallExpression' && access.parent.callee === access;
  const isSymbol = globalPath(source, key)?.startsWith('Symbol.') ?? false;
  const namesMember = key.type === 'Literal' || isSymbol || isCalled;
  if (namesMember || !isSet(source, set, false)) return [];
  const { reads } = placeOf(source, set);
  const isUsedAsSet = reads.some((read) =>
    ['adds', 'asks', 'lists'].includes(roleOf(source, read)),
  );
  const isUsedAsObject = reads.some((read) => memberOn(read)?.computed && isOverwritten(read));
  return isUsedAsSet || !isUsedAsObject ? [{ kind: 'property', set, name: '' }] : [];
}

/** Finds `[new Set(list)]`, where that is then used as the list, or assigned to it. */
export function setLeftUnspread(source: Source, node: TSESTree.ArrayExpression): MisreadSet[] {
  const [set, other] = node.elements;
  const [list] = set?.type === 'NewExpression' && other === undefined ? set.arguments : [];
  if (!set || !list || !isSet(source, set, false)) return [];
  const { parent } = node;
  const replacesList =
    parent.type === 'AssignmentExpression' && isSameCode(source, parent.left, list);
  return replacesList || memberOn(node) ? [{ kind: 'nested', set, name: '[ ]' }] : [];
}

/** Finds `for (const key in set)` and `{ ...set }`. */
export function setReadByProperties(
  source: Source,
  set: TSESTree.Node,
  name: string,
): MisreadSet[] {
  return isSet(source, set, false) ? [{ kind: 'empty', set, name }] : [];
}

/** Finds the Sets that are given to a function which does not iterate them. */
export function setsReadByCall(source: Source, node: TSESTree.CallExpression): MisreadSet[] {
  const reader = asReader(source, node);
  if (!reader) return [];
  const { kind, name, values } = reader;
  const sets = values.filter((value) => isSet(source, value, true));
  return kind === 'nested' && sets.length > 0 && !isFlatList(source, node)
    ? []
    : sets.map((set) => ({ kind, set, name }));
}

function asReader(
  source: Source,
  node: TSESTree.CallExpression,
): (Omit<MisreadSet, 'set'> & { values: readonly TSESTree.Node[] }) | undefined {
  const [first, second] = node.arguments;
  if (!first) return undefined;
  const call = asMethodCall(node);
  const path = call && globalPath(source, node.callee);
  if (path === 'JSON.stringify') {
    // A replacer may well turn Sets into arrays.
    const hasReplacer = second && second.type !== 'Literal' && !isNullish(source, second);
    return hasReplacer ? undefined : { kind: 'json', name: path, values: leavesOf(source, first) };
  }
  if (path && PROPERTY_READERS.includes(path))
    return { kind: 'empty', name: path, values: [first] };
  // That is how Express, Next.js and the Fetch standard send a response.
  if (
    call?.name === 'json' &&
    /^(?:res|response|reply|(?:Next)?Response)\b/.test(source.getText(call.receiver))
  ) {
    return { kind: 'json', name: 'json', values: leavesOf(source, first) };
  }
  if (call?.name === 'concat') return { kind: 'nested', name: 'concat', values: call.args };

  const { library, name = '', fp } = resolveBinding(source, node.callee) ?? {};
  if ((library !== 'lodash' && library !== 'underscore') || !LIST_FUNCTIONS.has(name))
    return undefined;
  const takesManyLists = /^(?:union|intersection|difference)/.test(name);
  const list = fp
    ? node.arguments.slice(name === 'includes' || name === 'reduce' ? 2 : -1)
    : [first];
  return { kind: 'empty', name, values: takesManyLists ? node.arguments : list };
}

/** The values inside literals, through which `JSON.stringify` goes. */
function leavesOf(source: Source, expression: TSESTree.Node): TSESTree.Node[] {
  const value = unwrap(localValue(source, expression, runOf(source, expression)));
  const isNamed = value !== unwrap(expression);
  if (isNamed && (!precedes(value, expression) || isMemberAssigned(source, expression)))
    return [expression];
  if (value.type === 'ArrayExpression') {
    return value.elements.flatMap((element) => (element ? leavesOf(source, element) : []));
  }
  if (value.type !== 'ObjectExpression') return [expression];
  return value.properties.flatMap((part) =>
    part.type === 'Property' ? leavesOf(source, part.value) : [],
  );
}

function isMemberAssigned(source: Source, node: TSESTree.Node): boolean {
  const variable = variableOf(source, node);
  return (
    !!variable &&
    readsOf(variable).some((read) => memberOn(read)?.parent.type === 'AssignmentExpression')
  );
}

/** Whether `concat` is that of an array, and not of an array of Sets. */
function isFlatList(source: Source, node: TSESTree.CallExpression): boolean {
  const receiver = asMethodCall(node)?.receiver;
  if (!receiver || collectionKindOf(source, receiver) === 'other') return false;
  const types = typesOf(source);
  const holdsSets = types
    ? itemTypes(types, [receiver]).some((item) => kindOfType(types, item) === 'Set')
    : plainElements(valueOf(source, receiver))?.some((item) => isSet(source, item, false));
  return !holdsSets;
}
