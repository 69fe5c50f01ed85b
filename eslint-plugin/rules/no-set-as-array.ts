import type { TSESTree } from '@typescript-eslint/utils';
import {
  collectionByAnnotation,
  collectionByType,
  collectionKindOf,
  collectionOfType,
} from '../analysis/collections.ts';
import { readsOnRouteTo } from '../analysis/provenance.ts';
import { sourcesOfValue, type Source } from '../analysis/sources.ts';
import { callsOf, hasRole, usesOf } from '../analysis/uses.ts';
import {
  globalPath,
  isGlobal,
  isNullish,
  isSameCode,
  isSameReference,
  localValue,
  soleDefinition,
  stringValue,
  valueOf,
  variableOf,
} from '../ast/bindings.ts';
import { arrayCopyOf, asMethodCall, callTaking, memberOn, methodCallOn } from '../ast/calls.ts';
import { guardsOf } from '../ast/control-flow.ts';
import {
  isAssigned,
  isCallee,
  leavesOf,
  nameOf,
  plainElements,
  unwrap,
  withWrappers,
} from '../ast/expressions.ts';
import { isItemStep } from '../ast/slots.ts';
import { nodesIn, perFile, sourceCodeOf, textOf, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { replacing, REPLACING_MESSAGES, type Replacing } from '../rewrite/rewrite.ts';
import { isOfType, itemTypes, typesOf } from '../types/type-reader.ts';
import { createRule } from './create-rule.ts';

const messages = {
  member: 'A Set has no `{{name}}`, so this is `undefined`.',
  method: 'A Set has no `{{name}}`, so this call throws.',
  json: '`{{name}}` writes a Set as `{}`, so its items are lost.',
  empty: '`{{name}}` does not iterate a Set, so it finds this one empty.',
  nested: '`{{name}}` does not iterate a Set, so it adds this one as a single item.',
  surplusLists: '`Set` iterates its first argument and ignores the others, so items are lost.',
  surplusItems: '`add` takes one item and ignores the others, so they are lost.',
  unspreadList:
    'This list is not spread, so it becomes the only item of the Set and keeps its duplicates.',
  unwrappedText: '`Set` iterates a string, so this gives a Set of its characters.',
  property: 'This looks among the properties of the Set, not its items, so it never finds one.',
  ...REPLACING_MESSAGES,
};

/** Fires where something that is surely a built-in Set is read as an array or a plain object is, or filled as one is. */
export const noSetAsArray = createRule<keyof typeof messages>({
  name: 'no-set-as-array',
  description: 'Disallow using or building a Set as if it were an array',
  meta: { type: 'problem', hasSuggestions: true, messages, schema: [] },
  create(context) {
    const report = (misuses: readonly SetMisuse[]) => {
      for (const { kind, node, name, meant } of misuses) {
        context.report({ node, messageId: kind, data: { name }, suggest: meant ? [meant] : [] });
      }
    };
    return {
      MemberExpression(node) {
        report(readByMember(node));
      },
      BinaryExpression({ operator, left, right }) {
        if (operator === 'in') report(askedForProperty(right, left));
      },
      ForInStatement({ right }) {
        report(readByProperties(right, 'for...in'));
      },
      SpreadElement({ parent, argument }) {
        if (parent.type === 'ObjectExpression') report(readByProperties(argument, '{ ... }'));
      },
      ArrayExpression(node) {
        report(leftUnspread(node));
      },
      CallExpression(node) {
        report([...readByCall(node), ...surplusItems(node)]);
      },
      NewExpression(node) {
        report(misbuilt(node));
      },
    };
  },
});

/** One finding of this rule. */
interface SetMisuse {
  readonly kind: keyof typeof messages;
  readonly node: Node;
  /** The member that the Set lacks, or the function that does not iterate it. */
  readonly name?: string;
  readonly meant?: Replacing | undefined;
}

/** Whether the code shows `node` to be a built-in Set, and does not first test what it is. */
function isEvidentSet(node: Node): boolean {
  // This is asked of every `list.length` and `list.map`, and most files have no Set at all.
  if (!mentionsSet(node)) return false;
  const sources = sourcesOfValue(node).filter(({ kind }) => kind !== 'absent');
  const isMadeAsSet =
    sources.length > 0 &&
    sources.every((source) => source.built?.collection === 'Set' && !mayBeReplaced(source));
  if (!isMadeAsSet && collectionByAnnotation(node) !== 'Set') return false;
  return (collectionByType(node) ?? 'Set') === 'Set' && !isTestedFirst(node);
}

/** The same, or its type shows it. This costs a question to the compiler. */
function isSet(node: Node): boolean {
  return isEvidentSet(node) || (collectionByType(node) === 'Set' && !isTestedFirst(node));
}

/** Whether a Set is kept in an object that other code is given, which may put an array in its place. */
function mayBeReplaced(source: Source): boolean {
  const owners = readsOnRouteTo(source).filter(
    ({ step }) => step.path.length > 0 && step.node.type === 'Identifier',
  );
  return owners.some(({ step }) =>
    usesOf(step.node).some(({ role, node }) => role === 'escape' && callTaking(node)),
  );
}

const mentionsSet = perFile(({ sourceCode }) => /\b(?:Readonly)?Set\b/.test(sourceCode.text));

/** Code such as `Array.isArray(tags) ? tags.length : tags.size` copes with either kind. */
function isTestedFirst(node: Node): boolean {
  const testsKind = (part: Node) => {
    const call = asMethodCall(part);
    const isInstanceTest = part.type === 'BinaryExpression' && part.operator === 'instanceof';
    const operand = isInstanceTest ? part.left : call?.name === 'isArray' && call.args[0];
    return !!operand && isSameReference(operand, node);
  };
  return guardsOf(node).some(({ test }) => nodesIn(test).some(testsKind));
}

const ARRAY_MEMBERS = new Set(
  `length at concat every filter find findIndex findLast flat flatMap includes indexOf join map pop push
  reduce reverse shift slice some sort splice toSorted unshift`.split(/\s+/),
);

/** Finds `set.length`, `set.map` and `set[0]`. With types, the compiler reports those that the code does not show. */
function readByMember(member: TSESTree.MemberExpression): SetMisuse[] {
  const { object: set } = member;
  const name = nameOf(member);
  if (name === undefined) return askedForProperty(set, member.property);
  const isArrayMember = ARRAY_MEMBERS.has(name) || isItemStep(name);
  if (!isArrayMember || (isAssigned(member) && name !== 'length')) return [];
  // In `set.sort().join()`, the first call is the fault.
  const isSorted = ['sort', 'reverse'].includes(asMethodCall(set)?.name ?? '');
  if (isSorted || !isEvidentSet(set) || isProbed(member)) return [];
  const kind = isCallee(member) ? 'method' : 'member';
  return [{ kind, node: set, name, meant: memberMeant(member, name) }];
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
function askedForProperty(set: Node, key: Node): SetMisuse[] {
  const namesMember = key.type === 'Literal' || (!!key.parent && isCallee(key.parent));
  if (namesMember || !isEvidentSet(set) || globalPath(key)?.startsWith('Symbol.')) return [];
  const uses = usesOf(set);
  const isUsedAsSet = hasRole(uses, 'iterate', 'size') || callsOf(uses, 'add', 'has').length > 0;
  return isUsedAsSet || !hasRole(uses, 'add') ? [{ kind: 'property', node: set }] : [];
}

/** Finds `for (const key in set)` and `{ ...set }`. */
function readByProperties(set: Node, name: string): SetMisuse[] {
  return isEvidentSet(set) ? [{ kind: 'empty', node: set, name }] : [];
}

/** Finds `[new Set(list)]`, where that is then used as the list, or assigned to it. */
function leftUnspread(node: TSESTree.ArrayExpression): SetMisuse[] {
  const [set, other] = node.elements;
  const [list] = set?.type === 'NewExpression' && other === undefined ? set.arguments : [];
  if (!set || !list || !isEvidentSet(set)) return [];
  const { parent } = node;
  const replacesList = parent.type === 'AssignmentExpression' && isSameCode(parent.left, list);
  const meant = replacing(set.range, `...${textOf(set)}`);
  return replacesList || memberOn(node) ? [{ kind: 'nested', node: set, name: '[ ]', meant }] : [];
}

/** Finds the Sets that are given to a function which does not iterate them. */
function readByCall(node: TSESTree.CallExpression): SetMisuse[] {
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

/** The values through which `JSON.stringify` goes. A field of a named literal may have been given another since. */
function printedValues(document: Node): Node[] {
  const value = localValue(document);
  const isChanged = usesOf(document).some(({ node }) => isAssigned(memberOn(node) ?? node));
  const isLiteral = value.type === 'ArrayExpression' || value.type === 'ObjectExpression';
  return isLiteral && !isChanged
    ? leavesOf(value).filter(({ type }) => type !== 'SpreadElement')
    : [document];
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

/** Finds `set.add(a, b)` and `set.add(...list)`. */
function surplusItems(node: TSESTree.CallExpression): SetMisuse[] {
  const call = asMethodCall(node);
  const isWrong = call?.name === 'add' && hasSeveralArguments(call.args) && isSet(call.receiver);
  return isWrong ? [{ kind: 'surplusItems', node }] : [];
}

/** Examines the arguments of `new Set()`. */
function misbuilt(node: TSESTree.NewExpression): SetMisuse[] {
  const [argument] = node.arguments;
  if (!argument || !isGlobal(node.callee, 'Set')) return [];
  if (hasSeveralArguments(node.arguments))
    return [{ kind: 'surplusLists', node, meant: gathered(node) }];
  if (isWholeText(node, argument)) {
    return [
      {
        kind: 'unwrappedText',
        node: argument,
        meant: replacing(argument.range, `[${textOf(argument)}]`),
      },
    ];
  }
  // In `[...new Set([list])]`, the list becomes the only item for want of a spread.
  const [only, other] = plainElements(argument) ?? [];
  const uses = only && !other ? usesOf(node) : [];
  const isOnlyCopied = uses.length > 0 && uses.every((use) => arrayCopyOf(use.node));
  if (!only || !isOnlyCopied || collectionKindOf(only) !== 'Array') return [];
  return [{ kind: 'unspreadList', node: only, meant: replacing(only.range, `...${textOf(only)}`) }];
}

function hasSeveralArguments([first, second]: readonly Node[]): boolean {
  if (second || first?.type !== 'SpreadElement') return second !== undefined;
  // A function may pass on whatever it was given, and a tuple may have just one element.
  const variable = variableOf(first.argument);
  const isForwarded =
    variable?.name === 'arguments' || variable?.identifiers[0]?.parent.type === 'RestElement';
  const types = typesOf(first);
  return !isForwarded && !types?.checker.isTupleType(types.at(first.argument));
}

/** Whether a string is poured into a Set that is then given, or asked for, that string or another word. */
function isWholeText(set: TSESTree.NewExpression, text: Node): boolean {
  const isWord = (node: Node) =>
    isSameReference(node, text) || (stringValue(node)?.length ?? 0) > 2;
  const getsWords = callsOf(usesOf(set), 'add', 'has').some(({ args }) => args.some(isWord));
  return getsWords && (isOfType(text, 'String') || stringValue(text) !== undefined);
}

/** Offers to gather the arguments of `new Set(a, b)` in one array, with each list spread. */
function gathered(node: TSESTree.NewExpression): Replacing | undefined {
  const [first] = node.arguments;
  const last = node.arguments.at(-1);
  if (!first || !last || sourceCodeOf(node).getCommentsInside(node).length > 0) return undefined;
  const parts = node.arguments.map((part) => (mayBeList(part) ? '...' : '') + textOf(part));
  return replacing([first.range[0], last.range[1]], `[${parts.join(', ')}]`);
}

function mayBeList(node: Node): boolean {
  const types = typesOf(node);
  const isItem =
    /Literal$|^SpreadElement$|^ObjectExpression$/.test(node.type) ||
    types?.isPrimitive(types.at(node));
  return !isItem && collectionKindOf(node) !== 'other';
}
